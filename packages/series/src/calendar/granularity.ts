import { SeriesError, show } from '../series-error.js';
import { HOUR_MS, MINUTE_MS, SECOND_MS } from './arithmetic.js';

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

/**
 * The length of a sub-daily period in milliseconds, or null for `Day` and coarser.
 *
 * @throws {@link SeriesError} `UNKNOWN_GRANULARITY`
 */
export function stepOf(granularity: Granularity): number | null {
  if (typeof granularity === 'string' && Object.hasOwn(STEPS, granularity)) {
    return STEPS[granularity];
  }
  throw new SeriesError(
    'UNKNOWN_GRANULARITY',
    `Unknown granularity ${show(granularity)}. Use one of: ${Object.keys(STEPS).join(', ')}.`,
  );
}
