import { type CallOptions, type HttpClient, NotFoundError } from '@wellhead/http';
import { iteratePages } from '@wellhead/http/internal';
import {
  parsePeriod,
  quote,
  readTimeTransform,
  readTimeTransforms,
  type TimeTransform,
} from '@wellhead/protocol';
import { DAY_MS, formatLocal, type GridOptions, stepOf } from '@wellhead/series/calendar';
import type { SeriesPlan } from '../builders/steps.js';

export type PeriodStarts = Pick<GridOptions, 'dayStartsAt' | 'yearStartsIn'>;

const GAS_DAY: PeriodStarts = { dayStartsAt: '06:00' };
const THERMAL_YEAR: PeriodStarts = { yearStartsIn: 10 };
const SYSTEM_TRANSFORMS = new Map([
  ['1', GAS_DAY],
  ['GASDAY66', GAS_DAY],
  ['2', THERMAL_YEAR],
  ['THERMALYEAR', THERMAL_YEAR],
]);
const PAGE_SIZE = 100;

/** Where the query's time transform starts days and years, or null if it has none. */
export async function readPeriodStarts(
  http: HttpClient,
  { timeTransform, granularity }: SeriesPlan,
  options: CallOptions | undefined,
): Promise<PeriodStarts | null> {
  if (timeTransform === undefined) return null;
  const system = SYSTEM_TRANSFORMS.get(String(timeTransform).toUpperCase());
  if (system) return system;
  try {
    const { positiveShift, negativeShift } = await readTransform(http, `${timeTransform}`, options);
    const [forward, back] = [parsePeriod(positiveShift), parsePeriod(negativeShift)];
    return startsAfter(
      (forward?.months ?? 0) - (back?.months ?? 0),
      (forward?.milliseconds ?? 0) - (back?.milliseconds ?? 0),
    );
  } catch (error) {
    options?.signal?.throwIfAborted();
    // Rows of a day or longer show their own starts. Shorter ones do not.
    if (stepOf(granularity) === null) return {};
    throw error;
  }
}

/** The starts of days and years that are moved by these signed amounts. */
export function startsAfter(months: number, milliseconds: number): PeriodStarts {
  const wrapped = (value: number, size: number): number => ((value % size) + size) % size;
  return {
    dayStartsAt: formatLocal(wrapped(milliseconds, DAY_MS)).slice(11, 16),
    yearStartsIn: wrapped(months, 12) + 1,
  };
}

export async function readTransform(
  http: HttpClient,
  idOrName: string,
  options: CallOptions | undefined,
): Promise<TimeTransform> {
  if (/^\d+$/.test(idOrName))
    return http.call(readTimeTransform, { id: Number(idOrName) }, options);
  const transforms = iteratePages(async (page) => {
    const listing = { page, pageSize: PAGE_SIZE, userDefined: true };
    return { items: (await http.call(readTimeTransforms, listing, options)).data };
  });
  for await (const transform of transforms)
    if (transform.name.toUpperCase() === idOrName.toUpperCase()) return transform;
  throw new NotFoundError(
    `The registry has no time transform ${quote(idOrName)}. Give its id, or call execute().`,
  );
}
