import type { Granularity } from '@wellhead/series';
import { DAY_MS, MINUTE_MS, stepOf } from '@wellhead/series/calendar';
import { type PeriodParts, parsePeriod } from '../query/period.js';
import type { MarketDataInput } from '../registry/market-data.js';
import type { TimeTransformInput } from '../registry/time-transform.js';

/** What decides the periods that a curve holds. */
export interface CurvePeriods extends Pick<MarketDataInput, 'type' | 'originalGranularity'> {
  readonly transform?: TimeTransformInput | null;
}

export const NO_SHIFT: PeriodParts = { months: 0, days: 0, milliseconds: 0 };

const MONTHS: Partial<Record<Granularity, number>> = { Month: 1, Quarter: 3, Year: 12 };

/**
 * How far a transform moves its periods. The clock part is less than a day, and keeps its sign.
 * Null if it cannot be applied: it has seconds, or moves days by months.
 */
export function netShift(transform: TimeTransformInput): PeriodParts | null {
  const plus = parsePeriod(transform.positiveShift ?? '') ?? NO_SHIFT;
  const minus = parsePeriod(transform.negativeShift ?? '') ?? NO_SHIFT;
  const months = plus.months - minus.months;
  const ms = (plus.days - minus.days) * DAY_MS + plus.milliseconds - minus.milliseconds;
  if (ms % MINUTE_MS !== 0 || (months !== 0 && !MONTHS[transform.period])) return null;
  const days = Math.trunc(ms / DAY_MS) || 0;
  return { months, days, milliseconds: ms - days * DAY_MS };
}

/** How far the periods of a daily or longer series lie from their dates, if its transform moves them. */
export function curveShift(curve: CurvePeriods): PeriodParts | undefined {
  const { type, originalGranularity: granularity, transform } = curve;
  const isSeries = type === 'ActualTimeSerie' || type === 'VersionedTimeSerie';
  if (!transform || !isSeries || stepOf(granularity) !== null) return undefined;
  return isMadeOf(granularity, transform.period) ? unlessZero(netShift(transform)) : undefined;
}

/**
 * The shift of the periods that a curve is read in. What `asked` leaves open follows the curve's
 * own shift, so that its values keep their dates: a month of gas days starts at 06:00.
 */
export function shiftOnCurve(
  asked: Partial<PeriodParts>,
  granularity: Granularity,
  curve: { readonly originalGranularity: Granularity; readonly shift?: PeriodParts },
): PeriodParts | undefined {
  const own = (stepOf(granularity) === null && curve.shift) || NO_SHIFT;
  const dates = isMadeOf(granularity, curve.originalGranularity) ? own : NO_SHIFT;
  return unlessZero({
    months: asked.months ?? dates.months,
    days: asked.days ?? dates.days,
    milliseconds: asked.milliseconds ?? own.milliseconds,
  });
}

export function isSameShift(one: PeriodParts = NO_SHIFT, other: PeriodParts = NO_SHIFT): boolean {
  return (['months', 'days', 'milliseconds'] as const).every((part) => one[part] === other[part]);
}

/** Whether each period of `whole` is a run of periods of `part`. */
export function isMadeOf(whole: Granularity, part: Granularity): boolean {
  if (part === 'Week') return whole === part;
  const months = MONTHS[part];
  if (months) return (MONTHS[whole] ?? 0) >= months;
  return (stepOf(whole) ?? DAY_MS) % (stepOf(part) ?? DAY_MS) === 0;
}

/** Months come first, and stop at the end of a shorter month: 31 March less a month is in February. */
export function addOffset(wall: number, { months, days, milliseconds }: PeriodParts): number {
  const moved = new Date(wall);
  const day = moved.getUTCDate();
  moved.setUTCMonth(moved.getUTCMonth() + months);
  if (moved.getUTCDate() !== day) moved.setUTCDate(0);
  return moved.getTime() + days * DAY_MS + milliseconds;
}

function unlessZero(shift: PeriodParts | null): PeriodParts | undefined {
  return shift && !isSameShift(shift) ? shift : undefined;
}
