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
  /** What separates start from end in a cell such as `06:00 - 07:00`. Null for single times. */
  readonly divider: RegExp | null;
}

export const SPACED_DIVIDER =
  /\s+(?:-|to|bis|à|\/)\s+(?=\w)|\s*[–—]\s*|(?<=[\dZ])\/(?=\d{4}-\d\d-)/;
/** In `06:00-07:00` the hyphen may also start a UTC offset. `withDivider` decides by column. */
export const HYPHEN_DIVIDER = /(?<=:\d\d|^\d\d?|[.]\d{4})-(?=\d)/;

/** What spreadsheets put before a time of day that has no date. */
const NULL_DATE = /^(?:1899-12-3[01]|1900-01-00)[T ]/;
/** Matches text that is really several cells, because the line was split at the wrong separator. */
const SEVERAL_CELLS = /[;|\t]|,(?! |000\b|\d{4} )|:\d\d\S*, /;
const LONGEST_CELL = 120;
const MOST_CLOCKS = 100_000;

/**
 * Parses a column's time cells. `read` leaves its result in the reader's fields, so that a million
 * rows need no million objects. A "wall time" is a local clock reading, in milliseconds as if UTC.
 */
export class CellReader {
  /** The date's midnight as a wall time, or 0 where the cell has no date. */
  midnight = 0;
  /** Milliseconds since midnight, or null if the cell has no time of day. */
  elapsed: number | null = null;
  offset: number | null = null;
  region: string | null = null;
  span: Granularity | null = null;
  /** The wall time of the interval's end, or NaN. */
  end = Number.NaN;
  endOffset: number | null = null;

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

  /**
   * Parses a cell, and returns whether it is a valid time. An invalid end only leaves `end` NaN.
   */
  read(cell: string): boolean {
    if (cell.length > LONGEST_CELL) return false;
    const match = this.#findDivider(cell);
    this.end = Number.NaN;
    if (!match || !this.#ends) return this.#readOne(cell);
    if (!this.#readOne(cell.slice(0, match.index))) return false;
    this.#readEnd(this.#ends, cell.slice(match.index + match[0].length));
    return true;
  }

  /** For speed, first looks for a divider with spaces at the index where the last cell had it. */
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
    this.endOffset = ends.offset;
    // In `06:00 - 07:00 CET`, the zone applies to the start too.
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

/** A reader for each date order in which the cell is a valid time. Each has read the cell. */
export function readersOf(format: CellFormat, cell: string): CellReader[] {
  const readers = DATE_ORDERS.map((order) => new CellReader({ ...format, order }));
  return readers.filter((reader) => reader.read(cell));
}

function startsWithDate(text: string, date: string): boolean {
  const next = text.charCodeAt(date.length);
  return !(next >= 48 && next <= 57) && text.slice(0, date.length) === date;
}

function readLoneClock(text: string): Clock | null {
  if (/^1900-01-01[T ]00:00(?::00)?$/.test(text)) return readClock('24:00');
  return readClock(text.replace(NULL_DATE, ''));
}

/** Whether a cell starts like a written date, even an impossible one. Plain numbers do not. */
export function looksLikeDate(cell: string): boolean {
  const text = cell.trim();
  if (SEVERAL_CELLS.test(text)) return false;
  const date = text.length > LONGEST_CELL ? null : readDate(text, DATE_ORDERS[0]);
  return (
    date !== null &&
    /^(?:$|[T\s,_:/–—-]+(?:(?:at|um|à|klo|kl\.?|to|bis) )?(?:\d|\p{L}{3,9} \d))/iu.test(
      text.slice(date.text.length),
    )
  );
}

/**
 * Whether a cell could be a row's time: a written date, year, Excel serial number or epoch time.
 */
export function looksLikeTime(cell: string): boolean {
  return looksLikeDate(cell) || NUMERIC_FORMS.some(({ read }) => !Number.isNaN(read(cell.trim())));
}
