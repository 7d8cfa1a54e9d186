import { type CallOptions, type HttpClient, NotFoundError } from '@wellhead/http';
import { iteratePages } from '@wellhead/http/internal';
import {
  quote,
  readTimeTransform,
  readTimeTransforms,
  type TimeTransform,
} from '@wellhead/protocol';
import { netShift, startsOfName, transformFor } from '@wellhead/protocol/internal';
import type { PeriodStarts } from '@wellhead/series';
import { stepOf } from '@wellhead/series/calendar';
import { startsAfter } from '@wellhead/series/internal';
import type { SeriesPlan } from '../builders/steps.js';

const PAGE_SIZE = 100;

/** Where the query's time transform starts days and years, or null if it has none. */
export async function readPeriodStarts(
  http: HttpClient,
  { timeTransform, granularity }: SeriesPlan,
  options: CallOptions | undefined,
): Promise<PeriodStarts | null> {
  if (timeTransform === undefined) return null;
  const named = startsOfName(timeTransform);
  if (named) return named;
  try {
    return startsAfter(netShift(await readTransform(http, `${timeTransform}`, options)) ?? {});
  } catch (error) {
    options?.signal?.throwIfAborted();
    // Daily and longer rows carry their true starts, so the transform is not needed. Sub-daily rows
    // need it.
    if (stepOf(granularity) === null) return {};
    throw error;
  }
}

/**
 * Finds a time transform. A name that gives the starts itself, such as GASDAY66, needs no request.
 */
export async function readTransform(
  http: HttpClient,
  idOrName: string,
  options: CallOptions | undefined,
): Promise<Pick<TimeTransform, 'name' | 'period' | 'positiveShift' | 'negativeShift'>> {
  const starts = startsOfName(idOrName);
  const unmoved = { name: idOrName, period: 'Day', positiveShift: '', negativeShift: '' } as const;
  if (starts) return { ...unmoved, ...transformFor(starts, 'Year') };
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
