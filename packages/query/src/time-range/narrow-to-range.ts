import type { CallOptions } from '@wellhead/http';
import type { QuerySpec, QueryWindow } from '@wellhead/protocol';
import type { QueryPlan } from '../builders/steps.js';
import type { QueryRun } from '../run/query-run.js';
import { rowsRoute } from '../run/rows-route.js';
import { isSameWindow } from './covering-dates.js';
import { findLastVersions } from './last-versions.js';
import { RangeFilter } from './range-filter.js';

/** What to ask the server for, and which rows of its answer to keep. With no filter, all are kept. */
export interface QueryRequest {
  readonly spec: QuerySpec;
  readonly filter?: RangeFilter;
}

/**
 * Adds the filter for `inTimeRange`, which asks the server for whole days and drops the rows outside
 * its range. Any other query is returned as it is.
 */
export async function narrowToRange(
  run: QueryRun,
  spec: QuerySpec,
  options: CallOptions | undefined,
): Promise<QueryRequest> {
  const { http, plan } = run;
  if (plan.window.kind !== 'instants') return { spec };
  const filter = new RangeFilter(plan.window, plan);
  const wanted = countToVerify(plan, spec.window);
  if (wanted === null) return { spec, filter };

  const { count, dropped } = await findLastVersions(wanted, filter, (count) =>
    http.stream(rowsRoute(run), storedVersionsSpec(spec, count), options),
  );
  const widened = { ...spec, versions: { kind: 'LastN', count } };
  return { spec: widened, filter: new RangeFilter(plan.window, plan, dropped) };
}

/** The count of `forLastNVersions`, if the server would apply it to a wider window than the query's. */
export function countToVerify(plan: QueryPlan, dates: QueryWindow): number | null {
  const { window: range, versions, timeZone, timeTransform } = plan;
  if (range.kind !== 'instants' || versions?.kind !== 'LastN') return null;
  const isExact = timeZone && !timeTransform && isSameWindow(range, dates, timeZone);
  return isExact ? null : versions.count;
}

/** Asks for the stored rows of the newest `count` versions, with no filler. */
export function storedVersionsSpec(
  spec: QuerySpec,
  count: number,
): QuerySpec & Pick<QueryPlan, 'versions' | 'filler'> {
  return { ...spec, versions: { kind: 'LastN', count }, filler: { kind: 'NoFill' } };
}
