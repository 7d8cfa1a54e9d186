import { SeriesError, show } from '../series-error.js';
import { HOUR_MS, MINUTE_MS } from './arithmetic.js';
import { type Granularity, stepOf } from './granularity.js';
import { type Periods, periodsOf } from './periods.js';
import type { Zone } from './zone.js';

/** The settings that decide where a grid's periods begin. */
export interface GridOptions {
  readonly granularity: Granularity;
  readonly zone: Zone;
  /**
   * The local time at which `Day` and coarser periods begin, as `HH:MM`. Default `00:00`.
   * `-01:00` is an hour before the date's midnight, so 23:00 on the day before.
   */
  readonly dayStartsAt?: string | undefined;
  /** The month, 1 to 12, in which years and their first quarter begin. Default 1. */
  readonly yearStartsIn?: number | undefined;
}

export type GridLayout = {
  readonly granularity: Granularity;
  readonly zone: Zone;
  readonly dayStartsAt: string;
  readonly dayStartMs: number;
  readonly yearStartsIn: number;
} & (
  | { readonly step: number; readonly periods: null }
  | { readonly step: null; readonly periods: Periods }
);

export function layoutOf(options: GridOptions): GridLayout {
  const { granularity, zone, dayStartsAt = '00:00', yearStartsIn = 1 } = options;
  const step = stepOf(granularity);
  const dayStartMs = readDayStart(dayStartsAt);
  checkYearStart(yearStartsIn);
  const periods = step === null ? periodsOf(granularity, zone, yearStartsIn) : null;
  return { granularity, zone, dayStartsAt, dayStartMs, yearStartsIn, step, periods } as GridLayout;
}

/** A day's start as milliseconds from its date's midnight. */
export function readDayStart(text: string): number {
  const match = typeof text === 'string' ? /^(-?)([01]\d|2[0-3]):([0-5]\d)$/.exec(text) : null;
  if (match !== null && text !== '-00:00') {
    const size = Number(match[2]) * HOUR_MS + Number(match[3]) * MINUTE_MS;
    return match[1] ? -size : size;
  }
  throw new SeriesError(
    'INVALID_OPTION',
    `dayStartsAt is ${show(text)}. Give a local time from "00:00" to "23:59", such as "06:00", ` +
      'or a time before midnight, such as "-01:00" for 23:00 on the day before.',
  );
}

export function checkYearStart(month: number): void {
  if (Number.isInteger(month) && month >= 1 && month <= 12) return;
  throw new SeriesError(
    'INVALID_OPTION',
    `yearStartsIn is ${show(month)}. Give a month's number from 1 to 12, such as 10 for October.`,
  );
}
