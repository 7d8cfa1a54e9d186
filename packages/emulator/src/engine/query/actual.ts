import type { ActualQuerySpec, SeriesResult } from '@wellhead/protocol';
import { TimeSeries } from '@wellhead/series';
import type { Snapshot } from '../../store/store.js';
import { Refusal } from '../refusal.js';
import { type Curve, getCurve, labelOf, ONLY_LANE } from '../registry/curve.js';
import type { Tenant } from '../tenant.js';
import { type Conversion, conversionFor } from './conversion.js';
import { type Periods, periodsAskedFor } from './periods.js';
import { readValues, storedPeriodsUnder } from './read-values.js';

interface Plan {
  readonly curve: Curve;
  readonly source: Periods;
  readonly target: Periods;
  readonly conversion: Conversion;
}

/** Yields a series at a time. Every curve is checked before the first, and unknown ids are skipped. */
export async function* queryActual(
  tenant: Tenant,
  query: ActualQuerySpec,
): AsyncGenerator<SeriesResult> {
  const ids = [...new Set(query.ids)];
  await tenant.read(async (snapshot) => {
    let rows = 0;
    for (const id of ids) rows += (await plan(snapshot, query, id))?.target.length ?? 0;
    if (rows > tenant.limits.responseRows)
      throw new Refusal(
        'invalid',
        `This query would give ${rows} rows, and the limit is ${tenant.limits.responseRows}. Ask for a shorter window, a coarser granularity or fewer curves.`,
      );
  });
  for (const id of ids) {
    // Planned again, so that a curve's entry and its points come from one snapshot.
    const result = await tenant.read(async (snapshot) => {
      const planned = await plan(snapshot, query, id);
      return planned && carryOut(snapshot, planned);
    });
    if (result) yield result;
  }
}

async function plan(snapshot: Snapshot, query: ActualQuerySpec, id: number): Promise<Plan | null> {
  const curve = await getCurve(snapshot, id);
  if (!curve) return null;
  if (curve.type !== 'ActualTimeSerie')
    throw new Refusal(
      'invalid',
      `${labelOf(curve)} is a ${curve.type}, not an ActualTimeSerie. Use the query for its type.`,
    );
  const target = periodsAskedFor(query, curve);
  const lane = await snapshot.getLane({ curve: id, lane: ONLY_LANE });
  const conversion = conversionFor(query, curve, target.grid);
  return { curve, target, conversion, source: storedPeriodsUnder(target, curve, lane) };
}

async function carryOut(snapshot: Snapshot, plan: Plan): Promise<SeriesResult> {
  const { curve, source, target, conversion } = plan;
  const stored = TimeSeries.from({
    grid: source.grid,
    unit: curve.unitOfMeasure,
    values: await readValues(snapshot, curve, ONLY_LANE, source),
  });
  return {
    id: curve.marketDataId,
    provider: curve.providerName,
    name: curve.marketDataName,
    series: stored.onto(target.grid, target.length, conversion),
  };
}
