import type { CallOptions } from '@wellhead/http';
import type { ActualRow } from '@wellhead/protocol';
import { runActual } from '../results/run-actual.js';
import { type CurveSeries, toSeries } from '../results/to-series.js';
import { SeriesQuery } from './series-query.js';
import { type Ready, requireSteps, type Step } from './steps.js';

const STEPS = ['forMarketData', 'inAbsoluteDateRange', 'inGranularity'] as const;
export type ActualStep = (typeof STEPS)[number];

/** An immutable query for actual series. `Todo` lists the steps that it still needs. */
export class ActualQuery<Todo extends Step = never> extends SeriesQuery<'actual', Todo> {
  /** One row per curve and period: curves in the order asked for, and each in order of time. */
  execute(this: Ready<Todo, 'execute'>, options?: CallOptions): Promise<ActualRow[]>;
  async execute(options?: CallOptions): Promise<ActualRow[]> {
    const plan = requireSteps(this.draft, STEPS, 'execute');
    const { curves } = await runActual(this.http, plan, options);
    return ([] as ActualRow[]).concat(...curves.map(({ rows }) => rows));
  }

  /**
   * One `TimeSeries` per curve, with its coverage. The unit, rule and zone that the query leaves
   * open come from the registry, so the call fails if it needs them and cannot read them.
   */
  executeSeries(this: Ready<Todo, 'executeSeries'>, options?: CallOptions): Promise<CurveSeries[]>;
  async executeSeries(options?: CallOptions): Promise<CurveSeries[]> {
    const plan = requireSteps(this.draft, STEPS, 'executeSeries');
    const { curves, metadata } = await runActual(this.http, plan, options);
    return toSeries(curves, plan, metadata);
  }
}
