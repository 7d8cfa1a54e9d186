import { quantity, type Unit } from '@wellhead/units';
import { BoundedCache } from '../bounded-cache.js';
import { type DefinedRule, ruleFor } from '../resample/aggregation-rule.js';
import type { Measured } from '../resample/column.js';
import type { Basis } from './basis.js';

/**
 * How a value relates to time. An amount (MWh, EUR) builds up over its period, a rate (MW, EUR/h)
 * is an amount per time, and a level (a price, a temperature) is neither.
 */
export type Kind = 'amount' | 'rate' | 'level';

const kinds = new BoundedCache<string, Kind>(1024);

export function kindOfUnit(unit: Unit | null): Kind {
  if (unit === null || unit.hasOffset) return 'level';
  return kinds.get(unit.key, () => {
    if (ruleFor(unit) === 'SumAndDivide') return 'amount';
    return ruleFor(unit.mul('h')) === 'SumAndDivide' ? 'rate' : 'level';
  });
}

/** The kind of a series. The unit decides it, but a level with the rule SumAndDivide is an amount. */
export function kindOf({ unit, rule }: { unit: Unit | null; rule: DefinedRule }): Kind {
  const kind = kindOfUnit(unit);
  return kind === 'level' && rule === 'SumAndDivide' ? 'amount' : kind;
}

/** The unit of a rate's total: MWh for MW, and therm for therm/day. */
export function timesHours(unit: Unit): Unit {
  return quantity(1, unit).mul(quantity(1, 'h')).unit;
}

/** Whether the values grow with the length of their period: amounts, counts and other sums. */
export function addsUp(series: Measured): boolean {
  const statistic = series.basis?.statistic;
  return statistic === undefined ? kindOf(series) === 'amount' : statistic === 'sum';
}

/** The rule that suits a unit, unless the values are a statistic: maxima of MWh do not add up. */
export function defaultRule(unit: Unit | null, basis: Basis | null): DefinedRule {
  const statistic = basis?.statistic;
  if (statistic === undefined || statistic === 'custom') return ruleFor(unit);
  return statistic === 'sum' ? 'SumAndDivide' : 'AverageAndReplicate';
}

/** The rule that a result's statistic requires, or null if its unit should decide. */
export function ruleAfterStatistic(
  series: Measured,
  basis: Basis | null,
  unit: Unit | null,
): DefinedRule | null {
  const [before, after] = [series.basis?.statistic, basis?.statistic];
  if (before === after) return after === undefined ? null : series.rule;
  // With this rule, `custom` values are resampled only by a method that the caller names.
  return after === 'custom' ? 'SumAndDivide' : defaultRule(unit, basis);
}
