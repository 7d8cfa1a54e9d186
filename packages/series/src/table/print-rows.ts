import { show } from '../series-error.js';

const ROWS_AT_EACH_END = 5;

/** A title over aligned columns. Of a long table, only the first and last rows are asked for. */
export function printRows(
  title: string,
  header: readonly string[],
  length: number,
  rowAt: (index: number) => readonly string[],
): string {
  const run = (first: number, count: number): (readonly string[])[] =>
    Array.from({ length: count }, (_, offset) => rowAt(first + offset));
  const body =
    length <= 2 * ROWS_AT_EACH_END + 1
      ? run(0, length)
      : [...run(0, ROWS_AT_EACH_END), ['…'], ...run(length - ROWS_AT_EACH_END, ROWS_AT_EACH_END)];
  const rows = [header, ...body];
  const widths = header.map((_, at) => Math.max(...rows.map((row) => row[at]?.length ?? 0)));
  const pad = (cell: string, at: number): string =>
    at === 0 ? cell.padEnd(widths[at] ?? 0) : cell.padStart(widths[at] ?? 0);
  const lines = [title, ...rows.map((row) => row.map(pad).join('  ').trimEnd())];
  // Names and text values must not be able to steer a terminal.
  return lines.map((line) => line.replace(/[\p{Cc}\p{Bidi_C}]/gu, '\uFFFD')).join('\n');
}

export function showCell(value: number | boolean | string | null): string {
  if (value === null || Number.isNaN(value)) return 'missing';
  const isFraction = typeof value === 'number' && !Number.isInteger(value);
  return show(isFraction ? Number(value.toPrecision(10)) : value);
}
