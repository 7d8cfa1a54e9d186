import { Granularity, type IsoDuration } from '@wellhead/series';
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS, stepOf } from '@wellhead/series/calendar';

/** The shortest and longest period of a granularity, in milliseconds. */
export interface Span {
  readonly granularity: Granularity;
  readonly shortest: number;
  readonly longest: number;
}

/** The fewest and the most days in a period of each calendar granularity. */
const CALENDAR_DAYS: Partial<Record<Granularity, readonly [number, number]>> = {
  Day: [1, 1],
  Week: [7, 7],
  Month: [28, 31],
  Quarter: [90, 92],
  Year: [365, 366],
};
const MONTH_DAYS = 30.44;
const LARGEST_CLOCK_CHANGE = DAY_MS / 12;

/** Every granularity, coarsest first. */
export const SPANS: readonly Span[] = Object.values(Granularity)
  .map((granularity) => {
    const step = stepOf(granularity);
    const [fewest = 0, most = 0] = CALENDAR_DAYS[granularity] ?? [];
    return {
      granularity,
      shortest: step ?? fewest * DAY_MS - LARGEST_CLOCK_CHANGE,
      longest: step ?? most * DAY_MS + LARGEST_CLOCK_CHANGE,
    };
  })
  .sort((a, b) => b.shortest - a.shortest);

export function spanOfStep(step: number): Span | undefined {
  return SPANS.find(({ shortest, longest }) => step >= shortest && step <= longest);
}

/** The granularity of an interval, whose end may be its period's last second, minute or date. */
export function spanOfLength(length: number, datesOnly: boolean): Span | undefined {
  if (datesOnly) return spanOfStep(length) ?? spanOfStep(length + DAY_MS);
  if (length <= 0) return undefined;
  return spanOfStep(length) ?? spanOfStep(length + SECOND_MS) ?? spanOfStep(length + MINUTE_MS);
}

/** The durations that a period of this many milliseconds may have. */
export function durationsOf(length: number): IsoDuration[] {
  if (!(length > 0)) return [];
  if (length < DAY_MS - 2 * HOUR_MS) {
    const isPossible = DAY_MS % length === 0 && (HOUR_MS % length === 0 || length > MINUTE_MS);
    return isPossible ? [`PT${length / SECOND_MS}S`] : [];
  }
  const days = Math.round(length / DAY_MS);
  const months = Math.round(days / MONTH_DAYS);
  return [
    ...([2, 4, 6].includes(months) ? [`P${months}M` as const] : []),
    ...(days % 7 === 0 && days < 366 ? [`P${days / 7}W` as const] : []),
    ...(days < 366 ? [`P${days}D` as const] : []),
  ];
}
