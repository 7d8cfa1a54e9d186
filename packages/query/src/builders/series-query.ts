import { toWireUnit } from '@wellhead/protocol';
import type { AggregationRule, Granularity } from '@wellhead/series';
import type { UnitLike } from '@wellhead/units';
import { toText } from './arguments.js';
import { type Next, Query, type QueryKind } from './query.js';
import type { Step } from './steps.js';

/** The steps of queries whose values can be converted and resampled. */
export abstract class SeriesQuery<Kind extends QueryKind, Todo extends Step> extends Query<
  Kind,
  Todo
> {
  /** The length of the result's periods. */
  inGranularity(granularity: Granularity): Next<Kind, Todo, 'inGranularity'> {
    return this.with({ granularity: toText(granularity, 'inGranularity', 'Day') });
  }

  /**
   * Converts each value before it is aggregated. Units that differ in time, such as MW and MWh,
   * convert through the period's true length, and usually need `withAggregationRule` too.
   */
  inUnitOfMeasure(unit: UnitLike): Next<Kind, Todo> {
    return this.with({ unitOfMeasure: toText(toWireUnit(unit), 'inUnitOfMeasure', 'MWh') });
  }

  /** Takes the place of each curve's registered rule. `Undefined` gives the place back. */
  withAggregationRule(rule: AggregationRule): Next<Kind, Todo> {
    const given = toText(rule, 'withAggregationRule', 'SumAndDivide');
    return this.with({ aggregationRule: given === 'Undefined' ? undefined : given });
  }
}
