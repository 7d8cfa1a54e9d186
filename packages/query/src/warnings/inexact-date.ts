import type { Warning } from '@wellhead/http';
import { isRecord } from '@wellhead/protocol';
import { startsOfName } from '@wellhead/protocol/internal';
import { isFixedLength } from '@wellhead/series';
import { MINUTE_MS, midnightOf, parseTime, Zone } from '@wellhead/series/calendar';
import { shiftOfStarts } from '@wellhead/series/internal';
import type { QueryPlan } from '../builders/steps.js';
import { type SeenCurve, zoneOrNull } from './seen-curve.js';

/** The part of a luxon `DateTime` that is used here. */
interface DateTime {
  toISO(): string | null;
  startOf(unit: 'day'): DateTime;
  readonly zone: { offset(instant: number): number };
}

/** A bound of `inAbsoluteDateRange` that was given as a `DateTime`. */
interface Bound {
  readonly role: 'start' | 'end';
  readonly given: DateTime;
  readonly instant: number;
  /** Midnight of the date that is sent, as a wall time. */
  readonly date: number;
  /** Its time of day, in milliseconds. */
  readonly clock: number;
}

/**
 * Warns of a `DateTime` that is not where the window really starts or ends. With no `inTimeZone`,
 * the zone depends on the curves, so until they are known only a time of day can be found.
 */
export function inexactDate(plan: QueryPlan, curves: readonly SeenCurve[] = []): Warning | null {
  const faults = boundsOf(plan).flatMap((bound) => findFault(bound, plan, curves) ?? []);
  if (faults.length === 0) return null;
  return {
    code: 'INEXACT_DATE',
    message:
      `inAbsoluteDateRange() reads whole days in the query's zone. ${faults.join(' ')} ` +
      'For exact instants call .inTimeRange(start, end). For whole days give dates as text, and name their zone with .inTimeZone().',
  };
}

function boundsOf({ givenDates = [] }: QueryPlan): Bound[] {
  return givenDates.flatMap((given, index) => {
    if (!isDateTime(given)) return [];
    const time = parseTime(given.toISO() ?? '');
    if (!time || time.offset === null) return [];
    const role = index === 0 ? 'start' : 'end';
    const date = midnightOf(time.wall);
    return { role, given, instant: time.wall - time.offset, date, clock: time.wall - date };
  });
}

function isDateTime(given: unknown): given is DateTime {
  return (
    isRecord(given) &&
    typeof given.toISO === 'function' &&
    typeof given.startOf === 'function' &&
    isRecord(given.zone)
  );
}

function findFault(bound: Bound, plan: QueryPlan, curves: readonly SeenCurve[]): string | null {
  const { role, given } = bound;
  const { timeZone } = plan;
  if (timeZone !== undefined && isDayStart(bound, Zone.of(timeZone), plan)) return null;
  const subject = `The ${role} ${given.toISO()?.replace('.000', '')}`;
  // Not a comparison with 00:00, since some days begin at 01:00.
  const isMidnight = given.startOf('day').toISO() === given.toISO();
  const mayBeDayStart = timeZone === undefined && bound.clock === dayStartOf(plan);
  if (!isMidnight && !mayBeDayStart) return `${subject} loses its time of day.`;
  if (timeZone === undefined && curves.every((curve) => suitsCurve(bound, curve, plan)))
    return null;
  const zone =
    timeZone ?? "the query's, which is UTC for a sub-daily curve and else the curve's own";
  return `${subject} gives its date in another zone than ${zone}.`;
}

function isDayStart({ instant, date }: Bound, zone: Zone, plan: QueryPlan): boolean {
  return zone.startOf(date) === instant || zone.startOf(date + dayStartOf(plan)) === instant;
}

/** Under GASDAY66 the window does start at 06:00. */
function dayStartOf({ timeTransform }: QueryPlan): number {
  return shiftOfStarts(startsOfName(timeTransform) ?? {}, 'Day').milliseconds ?? 0;
}

/** Without the curve's entry, the offset of its first row shows the zone that the server chose. */
function suitsCurve(bound: Bound, { entry, firstRow }: SeenCurve, plan: QueryPlan): boolean {
  const zone =
    entry && zoneOrNull(isFixedLength(entry.originalGranularity) ? 'UTC' : entry.originalTimezone);
  if (zone) return isDayStart(bound, zone, plan);
  const time = parseTime(firstRow.time);
  if (!time || time.offset === null) return true;
  return Math.round(bound.given.zone.offset(time.wall - time.offset) * MINUTE_MS) === time.offset;
}
