import { show } from '@wellhead/units/internal';
import type { ReadOptions } from '../table.js';
import { showAll, TableError } from '../table-error.js';

export interface Column {
  /** Where a row keeps the column's cell. */
  readonly index: number;
  /** Where the file has the column, counted from 1. */
  readonly position: number;
  readonly header: string;
  /** What a title says of the zone of the column's times. */
  readonly note?: string;
}

/** Text without its stray spaces and letter case. */
export function fold(text: string): string {
  return text.normalize().trim().replace(/\s+/g, ' ').toLowerCase();
}

/** The one column that an option asks for, by its header or else by its name. */
export function findColumn<Found extends Column & { readonly name?: string }>(
  columns: readonly Found[],
  wanted: string,
  option: keyof ReadOptions,
): Found {
  const found =
    [
      columns.filter(({ header }) => header === wanted.trim()),
      columns.filter(({ name }) => name === wanted.trim()),
      columns.filter(({ header }) => fold(header) === fold(wanted)),
      columns.filter(({ name }) => name !== undefined && fold(name) === fold(wanted)),
    ].find((fitting) => fitting.length > 0) ?? [];
  if (found[0] && found.length === 1) return found[0];
  const headers = (found[0] ? found : columns).map(({ header }) => header);
  throw new TableError('UNKNOWN_COLUMN', {
    problem: found[0]
      ? `${show(wanted)} fits several columns: ${showAll(headers)}.`
      : `There is no column ${show(wanted)} among ${showAll(headers) || 'its values'}.`,
    remedy: `Set {${option}} to a header that occurs once.`,
  });
}
