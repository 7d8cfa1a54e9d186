import { type Parts, shareAt, timeAt, valueAt } from './parts.js';

const ROWS_AT_EACH_END = 5;
const SHOWN_DIGITS = 10;

/** A heading and the first and last rows. No part depends on the machine's locale. */
export function print(parts: Parts): string {
  const { column } = parts;
  const { length } = column.values;
  const isCut = length > 2 * ROWS_AT_EACH_END + 1;
  const indices = Array.from({ length: isCut ? 2 * ROWS_AT_EACH_END : length }, (_, row) =>
    isCut && row >= ROWS_AT_EACH_END ? length - 2 * ROWS_AT_EACH_END + row : row,
  );
  const cells = indices.map((index) => formatValue(valueAt(column, index)));
  const width = Math.max(...cells.map((cell) => cell.length));
  const rows = indices.map((index, row) => {
    const note = formatShare(shareAt(column, index));
    return `${timeAt(column.grid, index)}  ${cells[row]?.padStart(width)}${note}`;
  });
  if (isCut) rows.splice(ROWS_AT_EACH_END, 0, `… ${length - indices.length} more`);
  return [heading(parts), ...rows].join('\n');
}

function heading({ column: { grid, values }, unit, metadata: { name } }: Parts): string {
  const missing = values.reduce((count, value) => count + Number(Number.isNaN(value)), 0);
  const facts = [
    unit === null ? 'no unit' : `${unit}` || 'dimensionless',
    grid.granularity,
    grid.zone.name,
    grid.dayStartsAt !== '00:00' && `days from ${grid.dayStartsAt}`,
    grid.yearStartsIn !== 1 && `years from month ${grid.yearStartsIn}`,
    `${values.length} ${values.length === 1 ? 'value' : 'values'}`,
    missing > 0 && `${missing} missing`,
  ];
  return `TimeSeries ${name === null ? '' : `${quote(name)} `}(${facts.filter(Boolean).join(', ')})`;
}

/** JSON leaves some characters alone that a terminal obeys. */
function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function formatValue(value: number | null): string {
  if (value === null) return 'missing';
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(SHOWN_DIGITS)));
}

/** Rounded down, so that a partial period never reads as 100%. */
function formatShare(share: number): string {
  return share === 0 || share === 1 ? '' : `  (${Math.floor(share * 1000) / 10}% covered)`;
}
