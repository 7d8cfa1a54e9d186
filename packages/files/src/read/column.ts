import { show } from '@wellhead/units/internal';
import type { ReadOptions } from '../table.js';
import { showAll, TableError } from '../table-error.js';

export interface Column {
  /** The column's index in `Row.cells`. */
  readonly index: number;
  /** The column's number in the file, counted from 1. */
  readonly position: number;
  readonly header: string;
  /** Whether the column is in a workbook that counts its dates from 1904. */
  readonly isFrom1904?: boolean;
  /** The zone of this column's times, if a title or a zone column states it: `UTC+1`. */
  readonly statedZone?: string;
  /** Set if the column is known to hold prices, though its header may be only `High`. */
  readonly isPrice?: true;
}

/** Lowers the case and tidies the spaces, so that headers and keys can be compared loosely. */
export function normalizeText(text: string): string {
  return text.normalize().trim().replace(/\s+/g, ' ').toLowerCase();
}

/** Finds the column that an option names, by header or else by name. Throws unless one matches. */
export function findColumn<
  Found extends Column & { readonly name?: string; readonly seriesName?: string },
>(columns: readonly Found[], wanted: string, option: keyof ReadOptions): Found {
  const isAlike = (text: string | undefined): boolean =>
    text !== undefined && normalizeText(text) === normalizeText(wanted);
  const found =
    [
      columns.filter(({ header }) => header === wanted.trim()),
      columns.filter(({ seriesName }) => seriesName === wanted.trim()),
      columns.filter(({ name }) => name === wanted.trim()),
      columns.filter(({ header }) => isAlike(header)),
      columns.filter(({ seriesName }) => isAlike(seriesName)),
      columns.filter(({ name }) => isAlike(name)),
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
