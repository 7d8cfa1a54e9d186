import type { ActualQuerySpec, MarketDataType, SeriesResult } from '@wellhead/protocol';
import type { ArrowCurve } from '@wellhead/protocol/arrow';
import { Refusal } from '../refusal.js';
import { type Curve, getCurve } from '../registry/curve.js';
import type { Tenant } from '../tenant.js';
import { curveLabelOf, idsOf } from './each-curve.js';
import type { SeriesPiece } from './series.js';
import { shiftFor, startsAfter } from './shift.js';
import { viewpointOf } from './window.js';

/** The curves that a query may give rows for, as an Arrow stream lists them before its first row. */
export function arrowCurvesOf(
  tenant: Tenant,
  query: ActualQuerySpec,
  type: MarketDataType,
): Promise<ArrowCurve[]> {
  const { granularity, timeTransform } = query;
  return tenant.read(async (snapshot) => {
    const curves: Curve[] = [];
    for (const id of await idsOf(snapshot, query, type)) {
      const curve = await getCurve(snapshot, id);
      if (curve) curves.push(curve);
    }
    if (curves.length === 0) return [];
    const { ofPeriods, ofWindow } = await shiftFor(snapshot, timeTransform, granularity);
    return curves.map((curve) => ({
      ...curveLabelOf(curve),
      unit: unitOf(curve, query),
      timeZone: viewpointOf(query, curve, tenant.now()).zone.name,
      granularity,
      ...startsAfter(ofPeriods ?? ofWindow),
    }));
  });
}

/** Each series is read later than the list, and must not go out under another unit or zone. */
export async function* unchangedSince(
  listed: readonly ArrowCurve[],
  results: AsyncIterable<SeriesPiece>,
  query: ActualQuerySpec,
): AsyncGenerator<SeriesResult> {
  const byId = new Map(listed.map((curve) => [curve.id, curve]));
  for await (const result of results) {
    const before = byId.get(result.id);
    if (before?.timeZone !== result.series.timeZone || before.unit !== unitOf(result.curve, query))
      throw new Refusal('conflict', `Curve ${result.id} was changed during the query. Ask again.`);
    yield result;
  }
}

function unitOf(curve: Curve, query: ActualQuerySpec): string | null {
  return query.unitOfMeasure ?? curve.unitOfMeasure ?? null;
}
