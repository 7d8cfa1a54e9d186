import type { CallOptions, HttpClient } from '@wellhead/http';
import type { QueryWindow } from '@wellhead/protocol';
import { netShift, startsOfName } from '@wellhead/protocol/internal';
import { shiftOfStarts } from '@wellhead/series/internal';
import type { QueryPlan } from '../builders/steps.js';
import { readTransform } from '../series/period-starts.js';
import { coveringDates } from './covering-dates.js';

/** The window that goes into the URL, or null if it depends on a time transform in the registry. */
export function windowWithoutLookUp(plan: QueryPlan): QueryWindow | null {
  const { window, timeTransform, granularity } = plan;
  if (window.kind !== 'instants') return window;
  if (timeTransform === undefined || !granularity) return coveringDates(window, plan);
  const starts = startsOfName(timeTransform);
  return starts && coveringDates(window, { ...plan, shift: shiftOfStarts(starts, granularity) });
}

/**
 * The window that goes into the URL. For `inTimeRange`, it is the whole days that cover the range.
 */
export async function readWindow(
  http: HttpClient,
  plan: QueryPlan,
  options: CallOptions | undefined,
): Promise<QueryWindow> {
  const { window, timeTransform } = plan;
  if (window.kind !== 'instants') return window;
  const known = windowWithoutLookUp(plan);
  if (known) return known;
  const transform = await readTransform(http, String(timeTransform), options);
  // A transform that cannot be applied is left for the server to refuse.
  return coveringDates(window, { ...plan, shift: netShift(transform) ?? {} });
}
