import type { CallOptions } from '@wellhead/http';
import type { ActualRow } from '@wellhead/protocol';
import { QueryMetadata } from '../results/query-metadata.js';
import { runActual } from '../results/run-actual.js';
import { type CurveSeries, toSeries } from '../results/to-series.js';
import { SeriesQuery } from './series-query.js';
import { type Ready, requireSteps, type Step } from './steps.js';

const STEPS = ['forMarketData', 'inAbsoluteDateRange', 'inGranularity'] as const;
export type ActualStep = (typeof STEPS)[number];

// Rows that have arrived should not wait minutes for a look-up that only serves a warning.
const WARNING_PATIENCE_MS = 10_000;

/** An immutable query for actual series. `Todo` lists the steps that it still needs. */
export class ActualQuery<Todo extends Step = never> extends SeriesQuery<'actual', Todo> {
  /** One row per curve and period: curves in the order asked for, and each in order of time. */
  execute(this: Ready<Todo, 'execute'>, options?: CallOptions): Promise<ActualRow[]>;
  async execute(options?: CallOptions): Promise<ActualRow[]> {
    const plan = requireSteps(this.draft, STEPS, 'execute');
    const metadata = new QueryMetadata(this.http, options, WARNING_PATIENCE_MS);
    const curves = await runActual(this.http, plan, metadata, options);
    return ([] as ActualRow[]).concat(...curves.map(({ rows }) => rows));
  }

  /**
   * One `TimeSeries` per curve, with its coverage. The unit, rule and zone that the query leaves
   * open come from the registry, so the call fails if it needs them and cannot read them.
   */
  executeSeries(this: Ready<Todo, 'executeSeries'>, options?: CallOptions): Promise<CurveSeries[]>;
  async executeSeries(options?: CallOptions): Promise<CurveSeries[]> {
    const plan = requireSteps(this.draft, STEPS, 'executeSeries');
    const metadata = new QueryMetadata(this.http, options);
    const curves = await runActual(this.http, plan, metadata, options);
    return toSeries(curves, plan, metadata);
  }
}
