import type { CallOptions, CurveKey, HttpClient } from '@wellhead/http';
import { mapConcurrently } from '@wellhead/http/internal';
import type { MarketDataIdentifier, QuerySpec } from '@wellhead/protocol';
import type { CurveChoice } from '../builders/steps.js';

/** The curves of a query once their names are looked up. With a filter, both lists are empty. */
export interface Selection {
  readonly filterId?: number;
  /** In the order asked for, each once. */
  readonly ids: readonly number[];
  readonly unknownNames: readonly MarketDataIdentifier[];
}

/** The curves of one request. */
type CurveGroup = Pick<QuerySpec, 'ids' | 'filterId'>;

const IDS_PER_REQUEST = 25;

/** Null if a curve is given by name. */
export function selectWithoutLookUp(curves: CurveChoice): Selection | null {
  if ('filterId' in curves) return selectionOf([], curves.filterId);
  return curves.every((curve) => typeof curve === 'number') ? selectionOf(curves) : null;
}

export async function selectCurves(
  http: HttpClient,
  curves: CurveChoice,
  options: CallOptions | undefined,
): Promise<Selection> {
  if ('filterId' in curves) return selectionOf([], curves.filterId);
  const resolved = await mapConcurrently(
    curves,
    async (curve, signal) =>
      typeof curve === 'number'
        ? curve
        : ((await http.lookUp(curve, { signal }))?.marketDataId ?? curve),
    options?.signal,
  );
  return selectionOf(resolved);
}

function selectionOf(resolved: readonly CurveKey[], filterId?: number): Selection {
  return {
    filterId,
    ids: [...new Set(resolved.filter((curve) => typeof curve === 'number'))],
    unknownNames: resolved.filter((curve) => typeof curve !== 'number'),
  };
}

/**
 * Splits the curves into groups of at most 25, one for each request. With `ascending`, a group also
 * ends before a lower id. A stream then has the order asked for even from a server that sorts by
 * id, without buffering rows.
 */
export function groupsOf({ filterId, ids }: Selection, ascending: boolean): CurveGroup[] {
  if (filterId !== undefined) return [{ filterId }];
  const groups: number[][] = [];
  for (const id of ids) {
    const group = groups.at(-1);
    const fits = group && group.length < IDS_PER_REQUEST && !(ascending && id < Math.max(...group));
    if (fits) group.push(id);
    else groups.push([id]);
  }
  return groups.map((group) => ({ ids: group }));
}
