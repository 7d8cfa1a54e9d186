import { Granularity } from '@wellhead/series';
import { type Check, oneOf } from '../option-check.js';

export const DATE_ORDERS = ['day-first', 'month-first', 'year-first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** What a file does not say about its times. */
export interface TimeOptions {
  /**
   * The IANA zone of the series, and of times that name no zone or offset of their own. It may be
   * left out where every time has an offset or is in UTC, and is then UTC.
   */
  readonly timeZone?: string;
  /** The length of one row's period. By default, the commonest step between the times. */
  readonly granularity?: Granularity;
  /** The header of the column of times or dates. By default, the one that holds the starts. */
  readonly timeColumn?: string;
  /** The header of the column with the time of day or the period's number, beside a date. */
  readonly periodColumn?: string;
  /** How to read `01/02/03`. By default, the one order that fits every date. */
  readonly dateOrder?: DateOrder;
  /** Which edge of its period a time names. By default the start, unless a header or `24:00` says. */
  readonly stamp?: 'start' | 'end';
  /**
   * How periods are numbered when the clocks change: `elapsed` counts 1 to 23 or 25 hours, and
   * `clock` leaves a number out or repeats it. By default, whichever the numbers show.
   */
  readonly periodNumbering?: 'elapsed' | 'clock';
}

const HEADER: Check = [(value) => typeof value === 'string', 'Give a header.'];

/** The zone is checked by the package that owns it. */
export const TIME_OPTION_CHECKS: Record<keyof TimeOptions, Check | null> = {
  timeZone: null,
  granularity: oneOf(Object.values(Granularity)),
  timeColumn: HEADER,
  periodColumn: HEADER,
  dateOrder: oneOf(DATE_ORDERS),
  stamp: oneOf(['start', 'end']),
  periodNumbering: oneOf(['elapsed', 'clock']),
};
