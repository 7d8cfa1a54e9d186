import { show } from '@wellhead/units/internal';
import readWorkbook from 'read-excel-file/universal';
import { showAll, TableError } from '../../table-error.js';
import { normalizeText } from '../column.js';
import { isBlank, type Row, type Sheet } from '../rows.js';
import { findFirstRow } from '../structure/first-data-row.js';
import { checkedArchive } from './xlsx-archive.js';

type Cells = readonly (readonly unknown[])[];

const DAY_SECONDS = 86_400;
/** Excel stores a time of day as a time on day zero, which its two date systems set differently. */
const DAYS_ZERO = [Date.UTC(1899, 11, 30) / 1000, Date.UTC(1904, 0, 1) / 1000];

export async function readXlsx(bytes: Uint8Array, wanted: string | undefined): Promise<Sheet> {
  const all = await open(bytes);
  const sheets = all
    .filter(({ sheet }) => wanted === undefined || normalizeText(sheet) === normalizeText(wanted))
    .map(({ sheet, data }) => ({ sheet, rows: toRows(data) }));
  const found = sheets.length > 1 ? sheets.filter(({ rows }) => findFirstRow(rows)) : sheets;
  if (found[0] && found.length === 1)
    return { format: 'xlsx', encoding: null, separator: null, ...found[0] };
  const names = showAll((found[0] ? found : all).map(({ sheet }) => sheet));
  const absent = wanted === undefined ? 'with times and values' : show(wanted);
  throw new TableError('UNKNOWN_SHEET', {
    problem: found[0]
      ? `Several sheets hold times: ${names}.`
      : `There is no sheet ${absent} among ${names}.`,
    remedy: 'Set {sheet} to one of them.',
  });
}

async function open(bytes: Uint8Array): Promise<{ sheet: string; data: Cells }[]> {
  try {
    return await readWorkbook(checkedArchive(bytes));
  } catch (error) {
    if (error instanceof TableError) throw error;
    throw new TableError('UNREADABLE_FILE', {
      problem: `The file is a zip archive, but not a whole xlsx workbook (${show(error instanceof Error ? error.message : error)}).`,
      remedy: 'Unpack it, save it again as xlsx or CSV, or fetch it again if it is cut.',
    });
  }
}

function toRows(data: Cells): Row[] {
  const hasClock: boolean[] = [];
  for (const cells of data)
    for (const [column, cell] of cells.entries())
      if (cell instanceof Date && secondsOf(cell) % DAY_SECONDS !== 0) hasClock[column] = true;
  const rows = data.map((typed, index) => ({
    line: index + 1,
    typed,
    cells: typed.map((cell, column) =>
      cell instanceof Date ? formatDate(secondsOf(cell), hasClock[column]) : String(cell ?? ''),
    ),
  }));
  return rows.filter(({ cells }) => !isBlank(cells));
}

/** Rounds to the second, because Excel stores times as inexact fractions of a day. */
function secondsOf(date: Date): number {
  return Math.round(date.getTime() / 1000);
}

function formatDate(seconds: number, hasClock = false): string {
  const iso: string | null = new Date(seconds * 1000).toJSON();
  if (iso === null) return 'invalid date';
  if (DAYS_ZERO.includes(seconds - DAY_SECONDS)) return '24:00:00';
  if (DAYS_ZERO.some((zero) => seconds >= zero && seconds < zero + DAY_SECONDS))
    return iso.slice(11, 19);
  return iso.slice(0, hasClock ? 19 : 10);
}
