import type { Granularity } from '@wellhead/series';
import { midnightOf } from '@wellhead/series/calendar';
import { type Clock, readClock } from './clocks.js';
import { type DatePart, readDate } from './dates.js';
import { NUMERIC_FORMS, type NumericForm } from './numeric-times.js';
import { DATE_ORDERS, type DateOrder } from './options.js';

/** How a column writes its times. */
export interface CellFormat {
  /** `clock` is a time of day without a date. */
  readonly kind: 'date' | 'clock' | NumericForm;
  readonly order: DateOrder;
  /** What parts start from end, where a cell holds both. */
  readonly divider: RegExp | null;
}

export const SPACED = /\s+(?:-|to|bis|à|\/)\s+(?=\w)|\s*[–—]\s*|(?<=[\dZ])\/(?=\d{4}-\d\d-)/;
/** A bare hyphen may also begin an offset, so the column as a whole must show what it is. */
export const HYPHEN = /(?<=:\d\d|^\d\d?|[.]\d{4})-(?=\d)/;

/** What spreadsheets put before a time of day that has no date. */
const NULL_DATE = /^(?:1899-12-3[01]|1900-01-00)[T ]/;
/** A line that was split at the wrong separator. */
const SEVERAL_CELLS = /[;|\t]|,(?! |000\b|\d{4} )|:\d\d\S*, /;
const LONGEST_CELL = 120;
const MOST_CLOCKS = 100_000;

/**
 * Reads a column's cells into its own fields, so that a million rows need no million objects.
 * Dates and times of day recur, and each is parsed once.
 */
export class CellReader {
  /** The date's midnight as a wall time, or 0 where the cell has no date. */
  midnight = 0;
  /** The time of day, or null where the cell has none. */
  elapsed: number | null = null;
  offset: number | null = null;
  region: string | null = null;
  span: Granularity | null = null;
  /** The wall time of the interval's end, or NaN. */
  end = Number.NaN;

  readonly #format: CellFormat;
  readonly #ends: CellReader | null;
  readonly #clocks = new Map<string, Clock | null>();
  #date: DatePart | null = null;
  #divider: RegExpExecArray | null = null;

  constructor(format: CellFormat) {
    this.#format = format;
    this.#ends = format.divider && new CellReader({ ...format, divider: null });
  }

  get wall(): number {
    return this.midnight + (this.elapsed ?? 0);
  }

  /** Whether the cell is a valid time. An interval's end need not be. */
  read(cell: string): boolean {
    if (cell.length > LONGEST_CELL) return false;
    const match = this.#findDivider(cell);
    this.end = Number.NaN;
    if (!match || !this.#ends) return this.#readOne(cell);
    if (!this.#readOne(cell.slice(0, match.index))) return false;
    this.#readEnd(this.#ends, cell.slice(match.index + match[0].length));
    return true;
  }

  /** A divider with spaces around it cannot be mistaken, and mostly stands where it last did. */
  #findDivider(cell: string): RegExpExecArray | null {
    const last = this.#divider;
    if (last && last[0].length > 2 && cell.startsWith(last[0], last.index)) return last;
    this.#divider = this.#format.divider?.exec(cell) ?? null;
    return this.#divider;
  }

  #readEnd(ends: CellReader, text: string): void {
    const isDated = this.#format.kind === 'date' && text.length > 5 && ends.#readOne(text);
    if (isDated) this.end = ends.wall;
    else if (ends.#readClock(text)) this.end = this.midnight + (ends.elapsed ?? 0);
    else return;
    // A zone after the end holds for the start too.
    if (this.offset !== null || this.region !== null) return;
    this.offset = ends.offset;
    this.region = ends.region;
  }

  #readOne(text: string): boolean {
    const { kind } = this.#format;
    if (kind === 'date') return this.#readDated(text);
    if (kind !== 'clock') return this.#readNumber(kind, text);
    return this.#readClock(text);
  }

  #readDated(text: string): boolean {
    let date = this.#date;
    if (!date || date.span || !startsWithDate(text, date.text)) {
      date = readDate(text, this.#format.order);
      this.#date = date;
    }
    if (!date || Number.isNaN(date.midnight)) return false;
    this.midnight = date.midnight;
    this.span = date.span;
    if (text.length > date.text.length) return this.#readClock(text.slice(date.text.length));
    this.elapsed = this.offset = this.region = null;
    return true;
  }

  #readClock(text: string): boolean {
    let clock = this.#clocks.get(text);
    if (clock === undefined) {
      clock = this.#format.kind === 'clock' ? readLoneClock(text) : readClock(text);
      if (this.#clocks.size < MOST_CLOCKS) this.#clocks.set(text, clock);
    }
    if (!clock) return false;
    this.elapsed = clock.elapsed;
    this.offset = clock.offset;
    this.region = clock.region;
    return true;
  }

  #readNumber(form: NumericForm, text: string): boolean {
    const wall = form.read(text);
    this.midnight = midnightOf(wall);
    this.elapsed = form.isInstant || wall > this.midnight ? wall - this.midnight : null;
    this.offset = form.isInstant ? 0 : null;
    this.span = form.span ?? null;
    return !Number.isNaN(wall);
  }
}

function startsWithDate(text: string, date: string): boolean {
  const next = text.charCodeAt(date.length);
  return !(next >= 48 && next <= 57) && text.slice(0, date.length) === date;
}

function readLoneClock(text: string): Clock | null {
  if (/^1900-01-01[T ]00:00(?::00)?$/.test(text)) return readClock('24:00');
  return readClock(text.replace(NULL_DATE, ''));
}

/** Whether a cell starts with a date that no number could be taken for, valid or not. */
export function looksLikeDate(cell: string): boolean {
  const text = cell.trim();
  if (SEVERAL_CELLS.test(text)) return false;
  const date = text.length > LONGEST_CELL ? null : readDate(text, DATE_ORDERS[0]);
  return (
    date !== null &&
    /^(?:$|[T\s,_:/–—-]+(?:(?:at|um|à|to|bis) )?(?:\d|\p{L}{3,9} \d))/iu.test(
      text.slice(date.text.length),
    )
  );
}

/** Whether a cell could be a row's time. Years, serial numbers and epoch times could. */
export function looksLikeTime(cell: string): boolean {
  return looksLikeDate(cell) || NUMERIC_FORMS.some(({ read }) => !Number.isNaN(read(cell.trim())));
}
