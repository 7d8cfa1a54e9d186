import type { CurveLabel, MarketDataType, QuerySpec } from '@wellhead/protocol';
import type { Granularity } from '@wellhead/series';
import { DAY_MS, midnightOf, stepOf } from '@wellhead/series/calendar';
import type { Snapshot } from '../../store/store.js';
import { answerFromSnapshot, type Prepared } from '../held-snapshot.js';
import { correctedSnapshot } from '../overrides/corrected-snapshot.js';
import type { FilledSeries } from '../recording/fill-needs.js';
import { QueryCheck } from '../recording/query-check.js';
import { Refusal } from '../refusal.js';
import { type Curve, getCurve, labelOf } from '../registry/curve.js';
import { idsOfFilter } from '../registry/custom-filters.js';
import { type Tenant, throwIfAbandoned } from '../tenant.js';
import { lengthOfWindow, type Viewpoint, viewpointOf } from './periods/window.js';

/** An answer is long if it passes any of these. */
const SHORT = { bytes: 2 ** 18, periodsRead: 2 ** 19, curves: 64 };
const MANY_PERIODS = 2 ** 15;

/** Reads something more from the snapshot of an answer, after its checks and before its first row. */
export type Preface = (snapshot: Snapshot) => Promise<void>;

/** The answer for one curve, checked and counted. `run()` computes it. */
export interface Plan<Result> {
  readonly rows: number;
  /** About how much memory all of its results take. */
  readonly bytes: number;
  /** How many results `run()` gives, if they are of about one size. */
  readonly slices?: number;
  /** How many of the curve's own periods are read, if that can be far more than the rows. */
  readonly periodsRead?: number;
  /** Its series, for a check of what a fill reads outside the window. */
  filled?(): Promise<FilledSeries[]>;
  run(): AsyncGenerator<Result>;
}

interface QueryKind<Result> {
  /** The curve types that may be asked for by id. A saved filter selects only the first type. */
  readonly types: readonly [MarketDataType, ...MarketDataType[]];
  plan(snapshot: Snapshot, curve: Curve, viewpoint: Viewpoint): Promise<Plan<Result>>;
}

/**
 * Runs a query for one curve after another, in order of id and all from one snapshot. Every curve is
 * checked before the first row is sent, so that a refusal can still be an HTTP error. Unknown ids
 * are skipped.
 */
export function answerEachCurve<Result>(
  tenant: Tenant,
  query: QuerySpec,
  kind: QueryKind<Result>,
  preface?: Preface,
): AsyncGenerator<Result> {
  const now = tenant.now();
  async function plan(
    snapshot: Snapshot,
    id: number,
    check?: QueryCheck,
  ): Promise<Plan<Result> | null> {
    throwIfAbandoned(tenant);
    const curve = await getCurve(snapshot, id);
    if (!curve) return check ? check.unknownId(id) : null;
    if (kind.types.includes(curve.type)) {
      const viewpoint = viewpointOf(query, curve, now);
      const make = (): Promise<Plan<Result>> => kind.plan(snapshot, curve, viewpoint);
      return check ? check.plan(curve, viewpoint, make) : make();
    }
    throw new Refusal(
      'invalid',
      `${labelOf(curve)} has the type ${curve.type}, and this query is for ${kind.types[0]}. Use the query for its type.`,
    );
  }

  async function prepare(original: Snapshot): Promise<Prepared<Result>> {
    const snapshot = query.skipOverrides ? original : correctedSnapshot(tenant, original);
    const ids = await idsOf(snapshot, query, kind.types[0]);
    const check = await QueryCheck.begin({ tenant, snapshot, query });
    let [rows, bytes, periodsRead] = [0, 0, 0];
    let lastPlan: Plan<Result> | null = null;
    for (const id of ids) {
      const planned = await plan(snapshot, id, check);
      lastPlan = planned;
      rows += planned?.rows ?? 0;
      bytes += planned?.bytes ?? 0;
      periodsRead += planned?.periodsRead ?? 0;
    }
    check.end();
    if (rows > tenant.limits.responseRows)
      throw new Refusal(
        'invalid',
        `This query would give ${rows} rows, and the limit is ${tenant.limits.responseRows}. Ask for a shorter window, a coarser granularity or fewer curves.`,
      );

    async function* run(): AsyncGenerator<Result> {
      await preface?.(snapshot);
      // The other curves are planned again, because the plans of all could fill the memory.
      for (const id of ids) {
        const planned = id === ids.at(-1) ? lastPlan : await plan(snapshot, id);
        if (!planned) continue;
        for await (const result of planned.run()) {
          if (planned.slices) bytes -= planned.bytes / planned.slices;
          yield result;
        }
        if (!planned.slices) bytes -= planned.bytes;
      }
    }
    return {
      isLong: bytes > SHORT.bytes || periodsRead > SHORT.periodsRead || ids.length > SHORT.curves,
      bytesLeft: () => bytes,
      slices: run(),
    };
  }
  return answerFromSnapshot(tenant, prepare, periodsAsked(query, now) > MANY_PERIODS);
}

/** A guess from the request alone. */
function periodsAsked(query: QuerySpec & { granularity?: Granularity }, now: number): number {
  const step = stepOf(query.granularity ?? 'Day') ?? DAY_MS;
  return ((query.ids?.length ?? 1) * lengthOfWindow(query.window, midnightOf(now))) / step;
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
  return idsOfFilter(snapshot, filterId, type);
}
