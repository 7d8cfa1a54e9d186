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

const STEPS: Readonly<Record<Granularity, number | null>> = {
  Second: SECOND_MS,
  Minute: MINUTE_MS,
  FiveMinute: 5 * MINUTE_MS,
  TenMinute: 10 * MINUTE_MS,
  FifteenMinute: 15 * MINUTE_MS,
  ThirtyMinute: 30 * MINUTE_MS,
  Hour: HOUR_MS,
  Day: null,
  Week: null,
  Month: null,
  Quarter: null,
  Year: null,
};

const MONTHS: Partial<Record<Granularity, number>> = { Month: 1, Quarter: 3, Year: 12 };

const ISO_DURATIONS = {
  Second: 'PT1S',
  Minute: 'PT1M',
  FiveMinute: 'PT5M',
  TenMinute: 'PT10M',
  FifteenMinute: 'PT15M',
  ThirtyMinute: 'PT30M',
  Hour: 'PT1H',
  Day: 'P1D',
  Week: 'P1W',
  Month: 'P1M',
  Quarter: 'P3M',
  Year: 'P1Y',
} as const satisfies Record<Granularity, string>;

/** PT24H is not among them, since a local day may have 23 or 25 hours. */
const OTHER_SPELLINGS = { PT60S: 'Minute', PT60M: 'Hour', P7D: 'Week', P12M: 'Year' } as const;

type IsoDuration = (typeof ISO_DURATIONS)[Granularity];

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
      (name) => name === nameOrIsoDuration || ISO_DURATIONS[name] === nameOrIsoDuration,
    ) ?? Object.entries(OTHER_SPELLINGS).find(([text]) => text === nameOrIsoDuration)?.[1];
  if (found !== undefined) return found;
  throw unknown(nameOrIsoDuration, `; or a duration: ${Object.values(ISO_DURATIONS).join(', ')}`);
}

/** A granularity as an ISO 8601 duration: `P3M` for `Quarter`. */
export function toIsoDuration(granularity: GranularityLike): IsoDuration {
  return ISO_DURATIONS[toGranularity(granularity)];
}

/** Whether all periods are equally long, as they are up to `Hour`. */
export function isFixedLength(granularity: GranularityLike): boolean {
  return STEPS[toGranularity(granularity)] !== null;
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
  return MONTHS[granularity] ?? 0;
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
  if (typeof granularity === 'string' && Object.hasOwn(STEPS, granularity)) {
    return STEPS[granularity];
  }
  throw unknown(granularity);
}

function unknown(given: unknown, more = ''): SeriesError {
  return new SeriesError(
    'UNKNOWN_GRANULARITY',
    `Unknown granularity ${show(given)}. Use one of: ${Object.keys(STEPS).join(', ')}${more}.`,
  );
}
