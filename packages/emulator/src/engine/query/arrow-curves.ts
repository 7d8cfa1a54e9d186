import type { ActualQuerySpec, MarketDataType, SeriesResult } from '@wellhead/protocol';
import type { ArrowCurve } from '@wellhead/protocol/arrow';
import { startsAfter } from '@wellhead/series/internal';
import { Refusal } from '../refusal.js';
import { type Curve, getCurve } from '../registry/curve.js';
import type { Tenant } from '../tenant.js';
import { curveLabelOf, idsOf } from './answer-each-curve.js';
import { shiftFor } from './periods/query-shift.js';
import { viewpointOf } from './periods/window.js';
import type { SeriesSlice } from './query-series.js';
import { openSource } from './sources/open-source.js';

/** The curves of a query's answer. An Arrow stream lists them before its first row. */
export function arrowCurvesOf(
  tenant: Tenant,
  query: ActualQuerySpec,
  type: MarketDataType,
): Promise<ArrowCurve[]> {
  return tenant.read(async (snapshot) => {
    const curves: ArrowCurve[] = [];
    for (const id of await idsOf(snapshot, query, type)) {
      const curve = await getCurve(snapshot, id);
      if (!curve) continue;
      // A derived curve may take its periods from its sources.
      const held = curve.derivedCfg ? (await openSource(snapshot, curve)).curve : curve;
      const { ofPeriods, ofWindow } = await shiftFor(snapshot, query, held);
      curves.push({
        ...curveLabelOf(curve),
        unit: unitOf(curve, query),
        timeZone: viewpointOf(query, curve, tenant.now()).zone.name,
        granularity: query.granularity,
        ...startsAfter(ofPeriods ?? ofWindow),
      });
    }
    return curves;
  });
}

/** Passes results on, but refuses a curve whose unit or zone changed after the stream listed it. */
export async function* unchangedSince(
  listed: readonly ArrowCurve[],
  results: AsyncIterable<SeriesSlice>,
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
