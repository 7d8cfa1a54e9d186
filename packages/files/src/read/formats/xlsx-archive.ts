import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { TableError } from '../../table-error.js';

const MAX_UNPACKED_BYTES = 200 * 2 ** 20;
/** read-excel-file allocates every cell up to a sheet's last one, even if most are empty. */
const MAX_CELLS = 50_000_000;
const FILLED_CELL = /<(?:\w+:)?c\s[^<>]*?\br=["']([A-Z]+)(\d+)["'][^<>]*(?<!\/)>/g;
const ROW = /<(?:\w+:)?row\s[^<>]*?\br=["'](\d+)/g;
const ISO_DATE_CELL = /(<(?:\w+:)?c\s[^<>]*?\bt=["'])d(?=["'])/g;

/** Checks a workbook against the size limits, and zips its XML again for read-excel-file. */
export function checkedArchive(bytes: Uint8Array): ArrayBuffer {
  checkUnpackedSize(bytes);
  const parts = unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/.test(name) });
  let cells = 0;
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    cells += countCells(xml);
    if (cells > MAX_CELLS) throw tooLarge(`spans ${cells} cells, and the limit is ${MAX_CELLS}`);
    // read-excel-file would read ISO date cells in the machine's zone, so they are marked as text.
    const mended = xml.replace(ISO_DATE_CELL, '$1str');
    if (mended.length !== xml.length) parts[name] = strToU8(mended);
  }
  return zipSync(parts, { level: 0 }).slice().buffer;
}

/** Adds up the sizes in the zip's directory. No entry is ever unpacked beyond its stated size. */
function checkUnpackedSize(bytes: Uint8Array): void {
  let total = 0;
  unzipSync(bytes, {
    filter: ({ size, originalSize }) => {
      total += Math.max(size, originalSize);
      return false;
    },
  });
  if (total > MAX_UNPACKED_BYTES)
    throw tooLarge(`unpacks to ${total} bytes, and the limit is 200 MB`);
}

function countCells(xml: string): number {
  let width = 1;
  let height = 0;
  let lastRow = 0;
  for (const [, letters = '', row] of xml.matchAll(FILLED_CELL)) {
    width = Math.max(
      width,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
    height = Math.max(height, Number(row));
  }
  for (const [, row] of xml.matchAll(ROW)) lastRow = Math.max(lastRow, Number(row));
  return Math.max(width * height, lastRow);
}

function tooLarge(problem: string): TableError {
  return new TableError('TOO_LARGE', {
    problem: `The workbook ${problem}.`,
    remedy: 'Save the sheet as CSV, or split it.',
  });
}
