import { parseTime } from '@wellhead/series/calendar';
import * as z from 'zod/mini';
import { crossChecked, type Schema } from '../codec/schema.js';
import { byKind, date, formatted } from '../codec/values.js';
import { ProtocolError, quote } from '../protocol-error.js';
import { canExceed, parsePeriod } from './period.js';
import type { QueryField } from './query-field.js';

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

export const period: Schema<string> = formatted('period', (text) =>
  parsePeriod(text)
    ? undefined
    : 'Give an ISO period with the sign on each part, such as P5D, P-1M or PT6H.',
);

/** The kinds of `TimeRange`. `bound` checks each of the `dates`, which for versions may have a time of day. */
export function rangeKinds(bound: Schema<string>): Record<TimeRange['kind'], Schema<unknown>> {
  return {
    dates: ascending(bound, isLater),
    period: z.object({ period }),
    periods: ascending(period, canExceed),
  };
}

function ascending(bound: Schema<string>, isAfter: typeof isLater): Schema<unknown> {
  return crossChecked(z.object({ start: bound, end: bound }), ({ start, end }) =>
    isAfter(end, start)
      ? undefined
      : `The end ${end} is not after the start ${start}. The end is excluded, so give a later one.`,
  );
}

function isLater(end: string, start: string): boolean {
  return Number(parseTime(end)?.wall) > Number(parseTime(start)?.wall);
}

export function windowToSegments(window: QueryWindow): string[] {
  if (window.kind === 'interval') return [window.interval];
  return window.kind === 'period' ? [window.period] : [window.start, window.end];
}

/** Reads which kind of window the segments hold. Its values are checked later. */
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

const BOUND = {
  type: 'string',
  description:
    'A date such as 2024-01-31, or a period from today such as P-3D. The end is excluded.',
};

export const windowField: QueryField<QueryWindow> = {
  schema: byKind<QueryWindow>({
    ...rangeKinds(date),
    interval: z.object({ interval: z.enum(RelativeInterval) }),
  }),
  params: {
    window: {
      type: 'string',
      format: 'window',
      description: 'A period from today such as P-5D, or an interval such as RollingWeek.',
    },
    start: BOUND,
    end: BOUND,
  },
  write: (window) => ({ window: windowToSegments(window) }),
  read: ({ window = [] }) => windowOfSegments(window),
};
