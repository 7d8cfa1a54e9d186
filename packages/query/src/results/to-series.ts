import { NotFoundError } from '@wellhead/http';
import type { ActualRow, CurveLabel, MarketData } from '@wellhead/protocol';
import { type AggregationRule, ruleAfterConversion, TimeSeries } from '@wellhead/series';
import { stepOf, Zone } from '@wellhead/series/calendar';
import type { QueryPlan } from '../builders/steps.js';
import type { CurveRows } from './fetch-curves.js';
import { placeRows } from './place-rows.js';
import type { QueryMetadata } from './query-metadata.js';

/** One curve's part of a result. */
export interface CurveSeries extends CurveLabel {
  /** Null for an actual series, which has no versions. */
  readonly version: string | null;
  readonly series: TimeSeries;
}

/** What rows do not say about themselves. */
interface Description {
  readonly timeZone: string;
  readonly unit: string | undefined;
  readonly rule: AggregationRule | undefined;
}

export async function toSeries(
  curves: readonly CurveRows<ActualRow>[],
  plan: QueryPlan,
  metadata: QueryMetadata,
): Promise<CurveSeries[]> {
  await metadata.load(curves.map(({ id }) => id));
  return curves.map(({ rows, ...label }) => {
    const { timeZone, unit, rule } = describe(label.id, plan, metadata);
    const periods = placeRows(rows, plan.granularity, Zone.of(timeZone));
    return { ...label, version: null, series: TimeSeries.from({ ...periods, unit, rule }) };
  });
}

function describe(id: number, plan: QueryPlan, metadata: QueryMetadata): Description {
  const entry = metadata.get(id);
  if (entry) return describeWith(entry, plan);

  const { timeZone, unitOfMeasure: unit, aggregationRule: rule } = plan;
  if (timeZone && unit && rule) return { timeZone, unit, rule };
  metadata.throwIfFailed(id);
  throw new NotFoundError(
    `Curve ${id} has rows but no registry entry. Name the zone, unit and rule in the query, or call execute().`,
  );
}

function describeWith(entry: MarketData, plan: QueryPlan): Description {
  const isSubDaily = stepOf(entry.originalGranularity) !== null;
  const { unitOfMeasure: from } = entry;
  const { unitOfMeasure: to } = plan;
  const { aggregationRule: registered } = entry;
  return {
    timeZone: plan.timeZone ?? (isSubDaily ? 'UTC' : entry.originalTimezone),
    unit: to ?? (from || undefined),
    rule:
      plan.aggregationRule ?? (from && to ? ruleAfterConversion(from, to, registered) : registered),
  };
}
