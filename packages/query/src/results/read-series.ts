import { NotFoundError } from '@wellhead/http';
import type { ActualRow, MarketData, VersionedRow } from '@wellhead/protocol';
import {
  type AggregationRule,
  isFixedLength,
  ruleAfterConversion,
  TimeSeries,
} from '@wellhead/series';
import { Zone } from '@wellhead/series/calendar';
import type { SeriesPlan } from '../builders/steps.js';
import type { CurveSeries } from './curve-series.js';
import { groupBy, type Some } from './group-by.js';
import { readPeriodStarts } from './period-starts.js';
import { type Periods, placeRows, placeShiftedRows } from './place-rows.js';
import type { QueryMetadata } from './query-metadata.js';
import type { QueryRun } from './query-run.js';
import { ARROW_FORM, batchesByVersion, placeBatches } from './series-batches.js';

/** What rows do not say about themselves. */
interface Description {
  readonly timeZone: string;
  readonly unit: string | undefined;
  readonly rule: AggregationRule | undefined;
}

export async function readSeries(run: QueryRun<ActualRow>): Promise<CurveSeries[]> {
  const { metadata } = run;
  const plan = run.plan as SeriesPlan;
  const curves = await run.curves(ARROW_FORM);
  if (curves.length === 0) return [];
  await metadata.load(curves.map(({ id }) => id));
  const starts = await readPeriodStarts(run.http, plan, run.options);
  // The rows of an MUV name the version that won each period, yet they make up one series.
  const isOneSeries = !plan.versions || plan.versions.kind === 'MUV';

  return curves.flatMap((curve) => {
    const [{ id, provider, name }] = 'rows' in curve ? curve.rows : curve.pieces;
    const { timeZone, unit, rule } = describe(id, plan, metadata);
    const options = { granularity: plan.granularity, zone: Zone.of(timeZone) };
    const toResult = (version: string | null, periods: Periods): CurveSeries => ({
      id,
      provider,
      name,
      version,
      series: TimeSeries.from({ ...periods, unit, rule }),
    });
    if ('pieces' in curve)
      return (isOneSeries ? whole(curve.pieces) : batchesByVersion(curve.pieces)).map(
        ([version, batches]) => toResult(version, placeBatches(batches, options, starts)),
      );
    return (isOneSeries ? whole(curve.rows) : rowsByVersion(curve.rows)).map(([version, rows]) =>
      toResult(
        version,
        starts ? placeShiftedRows(rows, options, starts) : placeRows(rows, options),
      ),
    );
  });
}

function whole<Item>(items: Some<Item>): [string | null, Some<Item>][] {
  return [[null, items]];
}

function rowsByVersion(rows: Some<ActualRow>): [string | null, Some<ActualRow>][] {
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
  const { unitOfMeasure: from } = entry;
  const { unitOfMeasure: to } = plan;
  const { aggregationRule: registered } = entry;
  return {
    timeZone:
      plan.timeZone ?? (isFixedLength(entry.originalGranularity) ? 'UTC' : entry.originalTimezone),
    unit: to ?? (from || undefined),
    rule:
      plan.aggregationRule ?? (from && to ? ruleAfterConversion(from, to, registered) : registered),
  };
}
