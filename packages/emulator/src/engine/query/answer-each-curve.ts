import type { CurveLabel, MarketDataType, QuerySpec } from '@wellhead/protocol';
import type { Snapshot } from '../../store/store.js';
import { collect, holdSnapshot, streamFromSnapshot } from '../held-snapshot.js';
import { Refusal } from '../refusal.js';
import { type Curve, getCurve, labelOf } from '../registry/curve.js';
import { curvesOfFilter } from '../registry/custom-filters.js';
import { type Tenant, throwIfAbandoned } from '../tenant.js';
import { type Viewpoint, viewpointOf } from './periods/window.js';

/** The answer for one curve, checked and counted. `run()` computes it. */
export interface Plan<Result> {
  readonly rows: number;
  /** Whether the rows are so many that they should be computed only as the client reads them. */
  readonly isLong?: boolean;
  run(): AsyncGenerator<Result>;
}

interface QueryKind<Result> {
  /** The curve types that may be asked for by id. A saved filter selects only the first type. */
  readonly types: readonly [MarketDataType, ...MarketDataType[]];
  plan(snapshot: Snapshot, curve: Curve, viewpoint: Viewpoint): Promise<Plan<Result>>;
}

/**
 * Runs a query for one curve after another, in order of id. Every curve is checked before the first
 * row is sent, so that a refusal can still be an HTTP error. Unknown ids are skipped.
 */
export async function* answerEachCurve<Result>(
  tenant: Tenant,
  query: QuerySpec,
  kind: QueryKind<Result>,
): AsyncGenerator<Result> {
  const now = tenant.now();
  async function plan(snapshot: Snapshot, id: number): Promise<Plan<Result> | null> {
    throwIfAbandoned(tenant);
    const curve = await getCurve(snapshot, id);
    if (!curve) return null;
    if (kind.types.includes(curve.type))
      return kind.plan(snapshot, curve, viewpointOf(query, curve, now));
    throw new Refusal(
      'invalid',
      `${labelOf(curve)} has the type ${curve.type}, and this query is for ${kind.types[0]}. Use the query for its type.`,
    );
  }

  const ids = await tenant.read(async (snapshot) => {
    const asked = await idsOf(snapshot, query, kind.types[0]);
    let rows = 0;
    for (const id of asked) rows += (await plan(snapshot, id))?.rows ?? 0;
    if (rows <= tenant.limits.responseRows) return asked;
    throw new Refusal(
      'invalid',
      `This query would give ${rows} rows, and the limit is ${tenant.limits.responseRows}. Ask for a shorter window, a coarser granularity or fewer curves.`,
    );
  });
  // Each curve is planned again, so that its metadata and its points come from one snapshot.
  for (const id of ids) {
    const held = await holdSnapshot(tenant);
    try {
      const planned = await plan(held.snapshot, id);
      if (!planned) continue;
      const results = planned.run();
      if (planned.isLong) yield* streamFromSnapshot(tenant, results, held, planned.rows);
      else yield* await collect(results).finally(held.release);
    } finally {
      await held.release();
    }
  }
}

export function curveLabelOf(curve: Curve): CurveLabel {
  return { id: curve.marketDataId, provider: curve.providerName, name: curve.marketDataName };
}

/** The ids that a query asks for, in the order of its answer. Some may be unknown. */
export async function idsOf(
  snapshot: Snapshot,
  { ids = [], filterId }: QuerySpec,
  type: MarketDataType,
): Promise<number[]> {
  if (filterId === undefined) return [...new Set(ids)].sort((a, b) => a - b);
  const curves = await curvesOfFilter(snapshot, filterId);
  return curves.filter((curve) => curve.type === type).map((curve) => curve.marketDataId);
}
