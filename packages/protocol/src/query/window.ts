import { parseTime } from '@wellhead/series/calendar';
import {
  checkChoice,
  checkKind,
  checkText,
  type FindFault,
  findDateFault,
} from '../codec/value-checks.js';
import { ProtocolError, quote } from '../protocol-error.js';
import { canExceed, findPeriodFault } from './period.js';

/** A window relative to today. `RollingWeek` is the week before today, and `MonthToDate` runs from the 1st through today. */
export const RelativeInterval = {
  RollingWeek: 'RollingWeek',
  RollingMonth: 'RollingMonth',
  RollingQuarter: 'RollingQuarter',
  RollingYear: 'RollingYear',
  WeekToDate: 'WeekToDate',
  MonthToDate: 'MonthToDate',
  QuarterToDate: 'QuarterToDate',
  YearToDate: 'YearToDate',
} as const;
export type RelativeInterval = keyof typeof RelativeInterval;

/** Two dates, one period from today, or two periods from today. The end is excluded. */
export type TimeRange =
  | { readonly kind: 'dates'; readonly start: string; readonly end: string }
  | { readonly kind: 'period'; readonly period: string }
  | { readonly kind: 'periods'; readonly start: string; readonly end: string };

/** The days that a query covers, as midnights in its zone. */
export type QueryWindow =
  TimeRange | { readonly kind: 'interval'; readonly interval: RelativeInterval };

const RANGE_KINDS = ['dates', 'period', 'periods'];

export function checkWindow(window: QueryWindow): void {
  checkKind(window, 'window', [...RANGE_KINDS, 'interval']);
  if (window.kind !== 'interval') checkRange(window, 'window', findDateFault);
  else checkChoice(window.interval, 'window.interval', Object.keys(RelativeInterval));
}

/** `findBoundFault` checks each of its `dates`, which for versions may have a time of day. */
export function checkRange(
  range: TimeRange,
  field: string,
  findBoundFault: FindFault<string>,
): void {
  checkKind(range, field, RANGE_KINDS);
  if (range.kind === 'period') {
    checkText(range.period, `${field}.period`, findPeriodFault);
    return;
  }
  const { kind, start, end } = range;
  const [findFault, isAfter] =
    kind === 'dates' ? [findBoundFault, isLater] : [findPeriodFault, canExceed];
  checkText(start, `${field}.start`, findFault);
  checkText(end, `${field}.end`, findFault);
  if (!isAfter(end, start))
    throw new ProtocolError(
      `The end ${end} is not after the start ${start}. The end is excluded, so give a later one.`,
    );
}

function isLater(end: string, start: string): boolean {
  return Number(parseTime(end)?.wall) > Number(parseTime(start)?.wall);
}

export function windowToSegments(window: QueryWindow): string[] {
  if (window.kind === 'interval') return [window.interval];
  return window.kind === 'period' ? [window.period] : [window.start, window.end];
}

/** Reads which kind of window the segments hold. `checkWindow` checks its values. */
export function windowOfSegments(segments: readonly string[]): QueryWindow {
  const [start = '', end] = segments;
  const isPeriod = /^-?P/.test(start);
  if (segments.length === 1 && isPeriod) return { kind: 'period', period: start };
  if (segments.length === 1 && /^[a-z]/i.test(start))
    return { kind: 'interval', interval: start as RelativeInterval };
  if (segments.length === 2 && end !== undefined)
    return { kind: isPeriod ? 'periods' : 'dates', start, end };
  throw new ProtocolError(
    `Write ${quote(segments.join('/'))} as two dates, such as 2024-01-01/2024-02-01, or as one period or two, such as P-3D/P10D.`,
  );
}
