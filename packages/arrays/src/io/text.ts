import { escapeControls } from '@wellhead/series/internal';
import { dataOf, type RawData } from '../data-array/raw-array.js';
import { invalidArgument } from '../errors.js';
import { checkSharedOptions } from '../shared-options.js';
import { showSizes, volume } from '../variable/dims.js';
import { nestedDTypeOf } from '../variable/elements.js';
import { isVariable } from '../variable/raw-variable.js';
import { type Cell, type Column, columnsOf, type RawDataset } from './columns.js';

const SHOWN_DIGITS = 7;
export const DEVIATION_DIGITS = 3;

/** The options of `toString`. */
export interface TextOptions {
  /** The most rows to show, 20 by default. A longer table loses rows from its middle. */
  readonly maxRows?: number;
}

/**
 * A table with a row for each element, units in the heading and uncertainties as `± σ`.
 * No part depends on the locale.
 */
export function toText(source: RawData | RawDataset, options: TextOptions = {}): string {
  checkSharedOptions('toString', options, ['maxRows']);
  const { maxRows = 20 } = options;
  const columns = columnsOf(source, Object(source).name || 'value');
  const length = volume(source.shape);
  const { rows, head } = shownRows(length, maxRows);
  const shown = rows.length;

  const cells = columns.map((column) => {
    const texts = [headingOf(column), ...rows.map((row) => cellOf(column, row))].map(
      escapeControls,
    );
    const width = texts.reduce((widest, text) => Math.max(widest, text.length), 0);
    return texts.map((text) =>
      column.role === 'data' ? text.padStart(width) : text.padEnd(width),
    );
  });
  const lines = Array.from({ length: shown + 1 }, (_, line) =>
    cells
      .map((column) => column[line])
      .join('  ')
      .trimEnd(),
  );
  if (shown < length) lines.splice(head + 1, 0, `… ${length - shown} more`);
  const kind = isVariable(source) ? 'Variable' : 'data' in source ? 'DataArray' : 'Dataset';
  const dtype = 'items' in source ? '' : ` ${dataOf(source).dtype}`;
  return [`${kind} ${showSizes(source)}${dtype}`, ...lines].join('\n');
}

/** At most `maxRows` of `length` rows: `head` from the start, and the others from the end. */
export function shownRows(length: number, maxRows: number): { rows: number[]; head: number } {
  if (!(maxRows >= 0) || Math.floor(maxRows) !== maxRows)
    throw invalidArgument('a whole number as maxRows', maxRows);
  const shown = Math.min(length, maxRows);
  const head = Math.ceil(shown / 2);
  const rows = Array.from({ length: shown }, (_, at) => (at < head ? at : at + length - shown));
  return { rows, head };
}

export function headingOf({ name, role, variable }: Column): string {
  if (role === 'mask') return `${name} (mask)`;
  const unit = variable?.unit && variable.dtype !== 'datetime64' ? ` [${variable.unit}]` : '';
  return name + unit + (role === 'coord' && !variable?.aligned ? ' (unaligned)' : '');
}

export function cellOf({ variable, valueAt, varianceAt }: Column, row: number): string {
  const value = valueAt(row);
  if (variable?.isBinned) return value === 1 ? '1 event' : `${value} events`;
  if (Array.isArray(value)) return `[${rounded(value[0])}, ${rounded(value[1])})`;
  return (
    rounded(value) +
    (varianceAt ? ` ± ${rounded(Math.sqrt(varianceAt(row)), DEVIATION_DIGITS)}` : '')
  );
}

/** Digits before the point are never rounded away. */
export function rounded(value: Cell, digits = SHOWN_DIGITS): string {
  if (value instanceof Float64Array)
    return `(${Array.from(value, (part) => rounded(part)).join(', ')})`;
  if (typeof value === 'object') return `${nestedDTypeOf(value)} ${showSizes(value)}`;
  if (typeof value !== 'number') return String(value);
  return String(
    Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)),
  );
}
