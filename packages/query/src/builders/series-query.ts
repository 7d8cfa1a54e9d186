import type { CallOptions } from '@wellhead/http';
import type { AggregationRule, Granularity } from '@wellhead/series';
import { type UnitLike, withoutAliases } from '@wellhead/units';
import { SERIES_READER } from '#chunks';
import type { CurveSeries } from '../results/curve-series.js';
import { toText } from './arguments.js';
import { FilledQuery } from './filled-query.js';
import type { Next } from './query.js';
import type { Ready, Step } from './steps.js';

/** The steps of queries whose values can be converted and resampled. */
export abstract class SeriesQuery<
  Kind extends 'actual' | 'versioned',
  Todo extends Step,
> extends FilledQuery<Kind, Todo> {
  /** The length of the result's periods. */
  inGranularity(granularity: Granularity): Next<Kind, Todo, 'inGranularity'> {
    return this.with({ granularity: toText(granularity, 'inGranularity', 'Day') });
  }

  /**
   * Converts each value before it is aggregated. Units that differ in time, such as MW and MWh,
   * convert through the period's true length, and usually need `withAggregationRule` too.
   */
  inUnitOfMeasure(unit: UnitLike): Next<Kind, Todo> {
    return this.with({ unitOfMeasure: toText(withoutAliases(unit), 'inUnitOfMeasure', 'MWh') });
  }

  /** Takes the place of each curve's registered rule. `Undefined` gives the place back. */
  withAggregationRule(rule: AggregationRule): Next<Kind, Todo> {
    const given = toText(rule, 'withAggregationRule', 'SumAndDivide');
    return this.with({ aggregationRule: given === 'Undefined' ? undefined : given });
  }

  /**
   * Moves the bounds of periods: `GASDAY66` starts days at 06:00, and `THERMALYEAR` starts years
   * on 1 October. A row's `time` stays the unshifted label, and `start` and `end` are true.
   */
  withTimeTransform(idOrName: number | string): Next<Kind, Todo> {
    const timeTransform =
      typeof idOrName === 'number' ? idOrName : toText(idOrName, 'withTimeTransform', 'GASDAY66');
    return this.with({ timeTransform });
  }

  /** Gives this value to each period that has no data. */
  withFillCustomValue(value: number): Next<Kind, Todo> {
    return this.with({ filler: { kind: 'CustomValue', value } });
  }

  /**
   * One `TimeSeries` per curve and version; for MUV, one per curve. The unit, rule and zone that the
   * query leaves open come from the registry, so the call fails if it needs them and cannot read them.
   */
  executeSeries(this: Ready<Todo, 'executeSeries'>, options?: CallOptions): Promise<CurveSeries[]>;
  async executeSeries(options?: CallOptions): Promise<CurveSeries[]> {
    const { timeZone, unitOfMeasure, aggregationRule } = this.draft;
    const namesAll = timeZone && unitOfMeasure && aggregationRule;
    const run = this.start('executeSeries', options, namesAll ? 'warnings' : 'result');
    const { readSeries } = await SERIES_READER.load(options?.signal);
    return readSeries(run);
  }
}
