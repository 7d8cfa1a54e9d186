import { NotFoundError } from '@wellhead/http';
import type { ActualRow, CurveLabel, MarketData, VersionedRow } from '@wellhead/protocol';
import { type AggregationRule, ruleAfterConversion, TimeSeries } from '@wellhead/series';
import { stepOf, Zone } from '@wellhead/series/calendar';
import type { SeriesPlan } from '../builders/steps.js';
import { groupBy, type Some } from './group-by.js';
import { readPeriodStarts } from './period-starts.js';
import { placeRows, placeShiftedRows } from './place-rows.js';
import { type QueryMetadata, WARNING_PATIENCE_MS } from './query-metadata.js';
import type { QueryRun } from './query-run.js';

/** One curve's part of a result. */
export interface CurveSeries extends CurveLabel {
  /** Null for an actual series, and for an MUV, which merges versions. */
  readonly version: string | null;
  readonly series: TimeSeries;
}

/** What rows do not say about themselves. */
interface Description {
  readonly timeZone: string;
  readonly unit: string | undefined;
  readonly rule: AggregationRule | undefined;
}

export async function toSeries(run: QueryRun<ActualRow>): Promise<CurveSeries[]> {
  const { metadata } = run;
  const plan = run.plan as SeriesPlan;
  // A query that names all three needs the registry only for its warnings.
  const namesAll = plan.timeZone && plan.unitOfMeasure && plan.aggregationRule;
  const curves = await run.curves(namesAll ? WARNING_PATIENCE_MS : undefined);
  if (curves.length === 0) return [];
  await metadata.load(curves.map(([{ id }]) => id));
  const starts = await readPeriodStarts(run.http, plan, run.options);

  return curves.flatMap((curve) => {
    const [{ id, provider, name }] = curve;
    const { timeZone, unit, rule } = describe(id, plan, metadata);
    const options = { granularity: plan.granularity, zone: Zone.of(timeZone) };
    return byVersion(curve, plan).map(([version, rows]) => {
      const periods = starts ? placeShiftedRows(rows, options, starts) : placeRows(rows, options);
      return { id, provider, name, version, series: TimeSeries.from({ ...periods, unit, rule }) };
    });
  });
}

/** The rows of an MUV name the version that won each period, yet they make up one series. */
function byVersion(rows: Some<ActualRow>, plan: SeriesPlan): [string | null, Some<ActualRow>][] {
  if (!plan.versions || plan.versions.kind === 'MUV') return [[null, rows]];
  return [...groupBy(rows, (row) => (row as VersionedRow).version)];
}

function describe(id: number, plan: SeriesPlan, metadata: QueryMetadata): Description {
  const entry = metadata.get(id);
  if (entry) return describeWith(entry, plan);

  const { timeZone, unitOfMeasure: unit, aggregationRule: rule } = plan;
  if (timeZone && unit && rule) return { timeZone, unit, rule };
  metadata.throwIfFailed(id);
  throw new NotFoundError(
    `Curve ${id} has rows but no registry entry. Name the zone, unit and rule in the query, or call execute().`,
  );
}

function describeWith(entry: MarketData, plan: SeriesPlan): Description {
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
