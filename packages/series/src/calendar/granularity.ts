import { SeriesError, show } from '../series-error.js';
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from './arithmetic.js';

/**
 * The length of a period. Up to `Hour`, periods step in elapsed time. From `Day` on they follow
 * the local calendar, and weeks start on Monday.
 */
export const Granularity = {
  Second: 'Second',
  Minute: 'Minute',
  FiveMinute: 'FiveMinute',
  TenMinute: 'TenMinute',
  FifteenMinute: 'FifteenMinute',
  ThirtyMinute: 'ThirtyMinute',
  Hour: 'Hour',
  Day: 'Day',
  Week: 'Week',
  Month: 'Month',
  Quarter: 'Quarter',
  Year: 'Year',
} as const;
export type Granularity = keyof typeof Granularity;

/** Each period as an ISO 8601 duration, and its length where that is fixed or in whole months. */
const LENGTHS = {
  Second: { iso: 'PT1S', step: SECOND_MS, months: 0 },
  Minute: { iso: 'PT1M', step: MINUTE_MS, months: 0 },
  FiveMinute: { iso: 'PT5M', step: 5 * MINUTE_MS, months: 0 },
  TenMinute: { iso: 'PT10M', step: 10 * MINUTE_MS, months: 0 },
  FifteenMinute: { iso: 'PT15M', step: 15 * MINUTE_MS, months: 0 },
  ThirtyMinute: { iso: 'PT30M', step: 30 * MINUTE_MS, months: 0 },
  Hour: { iso: 'PT1H', step: HOUR_MS, months: 0 },
  Day: { iso: 'P1D', step: null, months: 0 },
  Week: { iso: 'P1W', step: null, months: 0 },
  Month: { iso: 'P1M', step: null, months: 1 },
  Quarter: { iso: 'P3M', step: null, months: 3 },
  Year: { iso: 'P1Y', step: null, months: 12 },
} as const;

/** Other durations that name a granularity. PT24H is not one, since a day may have 23 hours. */
const OTHER_SPELLINGS = { PT60S: 'Minute', PT60M: 'Hour', P7D: 'Week', P12M: 'Year' } as const;

type IsoDuration = { [Name in Granularity]: (typeof LENGTHS)[Name]['iso'] }[Granularity];

/** A granularity by name, or as an ISO 8601 duration such as `PT15M` or `P3M`. */
export type GranularityLike = Granularity | IsoDuration | keyof typeof OTHER_SPELLINGS;

/**
 * The granularity that a name or an ISO 8601 duration stands for.
 *
 * @throws {@link SeriesError} `UNKNOWN_GRANULARITY`
 */
export function toGranularity(nameOrIsoDuration: GranularityLike | (string & {})): Granularity {
  const found =
    Object.values(Granularity).find(
      (name) => name === nameOrIsoDuration || LENGTHS[name].iso === nameOrIsoDuration,
    ) ?? Object.entries(OTHER_SPELLINGS).find(([text]) => text === nameOrIsoDuration)?.[1];
  if (found !== undefined) return found;
  const durations = Object.values(LENGTHS).map(({ iso }) => iso);
  throw unknown(nameOrIsoDuration, `; or a duration: ${durations.join(', ')}`);
}

/** A granularity as an ISO 8601 duration: `P3M` for `Quarter`. */
export function toIsoDuration(granularity: GranularityLike): IsoDuration {
  return LENGTHS[toGranularity(granularity)].iso;
}

/** Whether all periods are equally long, as they are up to `Hour`. */
export function isFixedLength(granularity: GranularityLike): boolean {
  return stepOf(toGranularity(granularity)) !== null;
}

/** Whether periods follow the local calendar and so vary in length, as they do from `Day` on. */
export function isCalendarBased(granularity: GranularityLike): boolean {
  return !isFixedLength(granularity);
}

/** Whether the periods of `granularity` are shorter than those of `other`. */
export function isFiner(granularity: Granularity, other: Granularity): boolean {
  const finestFirst = Object.keys(Granularity);
  return finestFirst.indexOf(granularity) < finestFirst.indexOf(other);
}

/** The number of months in a period, or 0 for `Week` and finer. */
export function monthsIn(granularity: Granularity): number {
  return LENGTHS[granularity]?.months ?? 0;
}

/** Whether each `outer` period consists of whole `inner` periods. A month is not made of weeks. */
export function isMadeOf(outer: Granularity, inner: Granularity): boolean {
  if (inner === 'Week') return outer === inner;
  if (monthsIn(inner)) return monthsIn(outer) >= monthsIn(inner);
  return (stepOf(outer) ?? DAY_MS) % (stepOf(inner) ?? DAY_MS) === 0;
}

/**
 * The length of a sub-daily period in milliseconds, or null for `Day` and coarser.
 *
 * @throws {@link SeriesError} `UNKNOWN_GRANULARITY`
 */
export function stepOf(granularity: Granularity): number | null {
  if (typeof granularity === 'string' && Object.hasOwn(LENGTHS, granularity)) {
    return LENGTHS[granularity].step;
  }
  throw unknown(granularity);
}

function unknown(given: unknown, more = ''): SeriesError {
  return new SeriesError(
    'UNKNOWN_GRANULARITY',
    `Unknown granularity ${show(given)}. Use one of: ${Object.keys(LENGTHS).join(', ')}${more}.`,
  );
}
