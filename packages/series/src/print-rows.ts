import { show } from './series-error.js';

const ROWS_AT_EACH_END = 5;
const SHOWN_DIGITS = 10;

type Row = readonly string[];

/** What to print. A column that is empty in every row is left out. */
interface Listing {
  readonly title: string;
  readonly header?: Row;
  readonly length: number;
  /** Of a long listing, only the first and last rows are asked for. */
  readonly rowAt: (index: number) => Row;
  /** Default: only the first column. */
  readonly isFlushLeft?: (column: number) => boolean;
}

/** A title over aligned columns. No part depends on the machine's locale. */
export function printRows(listing: Listing): string {
  const { title, header, length, rowAt, isFlushLeft = (column) => column === 0 } = listing;
  const run = (first: number, count: number): Row[] =>
    Array.from({ length: count }, (_, offset) => rowAt(first + offset));
  const hidden = length - 2 * ROWS_AT_EACH_END;
  const isCut = hidden > 1;
  const body = isCut
    ? [...run(0, ROWS_AT_EACH_END), ...run(length - ROWS_AT_EACH_END, ROWS_AT_EACH_END)]
    : run(0, length);
  const rows = (header ? [header, ...body] : body).map((row) => row.map(escapeControls));
  const pad = (cell: string, column: number): string[] => {
    const width = Math.max(...rows.map((row) => row[column]?.length ?? 0));
    if (width === 0) return [];
    return [isFlushLeft(column) ? cell.padEnd(width) : cell.padStart(width)];
  };
  const lines = rows.map((row) => row.flatMap(pad).join('  ').trimEnd());
  if (isCut) lines.splice(-ROWS_AT_EACH_END, 0, `… ${hidden} more`);
  return [escapeControls(title), ...lines].join('\n');
}

export function showCell(value: number | boolean | string | null): string {
  if (value === null || Number.isNaN(value)) return 'missing';
  const isFraction = typeof value === 'number' && !Number.isInteger(value);
  return show(isFraction ? Number(value.toPrecision(SHOWN_DIGITS)) : value);
}

/** A share as a percentage. A small gap never reads as 100%, nor a little data as 0%. */
export function formatShare(share: number): string {
  return share > 0 && share < 0.001 ? '<0.1%' : `${Math.floor(share * 1000) / 10}%`;
}

/** The note beside a partly covered period. It is empty for a whole or a missing one. */
export function showShare(share: number): string {
  return share === 0 || share === 1 ? '' : `(${formatShare(share)} covered)`;
}

/** Names and text values must not be able to steer a terminal. */
export function escapeControls(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
