import { parseTime } from '@wellhead/series/calendar';
import * as z from 'zod/mini';
import { rule, type Schema } from '../codec/schema.js';
import { date } from '../codec/values.js';
import { ProtocolError, quote } from '../protocol-error.js';
import { canExceed, period } from './period.js';

/** Rolling intervals end before today. The others run from the start of the unit through today. */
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

export const localTime: Schema<string> = z
  .string()
  .check(
    rule((text) =>
      parseTime(text)?.offset === null
        ? undefined
        : 'Give a local time that exists, with no offset, such as 2024-01-31T06:00:00.',
    ),
  );

function isLater(end: string, start: string): boolean {
  const [to, from] = [parseTime(end), parseTime(start)];
  return !to || !from || to.wall > from.wall;
}

function pair<Kind extends string>(
  kind: Kind,
  bound: Schema<string>,
  isAfter: typeof isLater,
): z.ZodMiniObject<{ kind: z.ZodMiniLiteral<Kind>; start: Schema<string>; end: Schema<string> }> {
  return z
    .object({ kind: z.literal(kind), start: bound, end: bound })
    .check(
      rule(({ start, end }) =>
        isAfter(end, start)
          ? undefined
          : `The end ${end} is not after the start ${start}. The end is excluded, so give a later one.`,
      ),
    );
}

const onePeriod = z.object({ kind: z.literal('period'), period });
const twoPeriods = pair('periods', period, canExceed);

export const queryWindow: Schema<QueryWindow> = z.discriminatedUnion('kind', [
  pair('dates', date, isLater),
  onePeriod,
  twoPeriods,
  z.object({ kind: z.literal('interval'), interval: z.enum(RelativeInterval) }),
]);

/** Versions have a time of day, so the `dates` of their ranges may have one too. */
export const versionRange: Schema<TimeRange> = z.discriminatedUnion('kind', [
  pair('dates', localTime, isLater),
  onePeriod,
  twoPeriods,
]);

export function windowToSegments(window: QueryWindow): string[] {
  if (window.kind === 'interval') return [window.interval];
  return window.kind === 'period' ? [window.period] : [window.start, window.end];
}

/** Tells the kinds apart. Their values are checked later, by the schemas above. */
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
