import { compatibility, type UnitLike, unit } from '@wellhead/units';
import { SeriesError, show } from '../series-error.js';

/** How values are combined into longer periods, and split into shorter ones. */
export const AggregationRule = {
  /** No rule is given. A `TimeSeries` then chooses one from its unit. */
  Undefined: 'Undefined',
  /** For amounts: periods add up, and split in proportion to time. */
  SumAndDivide: 'SumAndDivide',
  /** For rates, prices and levels: periods average by time, and repeat when split. */
  AverageAndReplicate: 'AverageAndReplicate',
} as const;
export type AggregationRule = keyof typeof AggregationRule;

/** Any rule but `Undefined`. */
export type DefinedRule = Exclude<AggregationRule, 'Undefined'>;

export function readRule(rule: unknown): DefinedRule | null {
  if (rule === undefined || rule === null || rule === 'Undefined') return null;
  if (rule === 'SumAndDivide' || rule === 'AverageAndReplicate') return rule;
  throw new SeriesError(
    'UNKNOWN_RULE',
    `Unknown aggregation rule ${show(rule)}. Use SumAndDivide or AverageAndReplicate, ` +
      'or leave it out to have it chosen from the unit.',
  );
}

type Dimension = Readonly<Record<string, number | undefined>>;

const AMOUNTS: readonly Dimension[] = [
  { mass: 1, length: 2, time: -2 },
  { reactivePower: 1, time: 1 },
  { apparentPower: 1, time: 1 },
  { current: 1, time: 1 },
  { mass: 1 },
  { substance: 1 },
  { length: 3 },
  { standardVolume: 1 },
  { normalVolume: 1 },
  { counts: 1 },
];
const CURRENCY_CODE = /^[A-Z]{3}$/;

/**
 * The rule that suits a unit. Amounts sum: energy (reactive and apparent too), charge, mass,
 * substance, volume, money and counts. All else averages, as does a series with no unit.
 */
export function ruleFor(of: UnitLike | null): DefinedRule {
  return of !== null && isAmount(unit(of).dimension) ? 'SumAndDivide' : 'AverageAndReplicate';
}

/**
 * The rule of a series once its unit has changed. It keeps `rule` while the dimension stays.
 * Multiplied by time (MW to MWh) it sums, and divided by time (MWh to MW) it averages.
 * Otherwise, or with no rule to keep, it takes {@link ruleFor} the new unit.
 */
export function ruleAfterConversion(
  from: UnitLike,
  to: UnitLike,
  rule?: AggregationRule | null,
): DefinedRule {
  const given = readRule(rule);
  const relation = compatibility(from, to);
  if (relation.verdict === 'through-time') {
    return relation.timeExponent > 0 ? 'SumAndDivide' : 'AverageAndReplicate';
  }
  return relation.verdict === 'direct' && given !== null ? given : ruleFor(to);
}

function isAmount(dimension: Dimension): boolean {
  const bases = Object.keys(dimension);
  const money = bases.filter((base) => CURRENCY_CODE.test(base)).map((code) => ({ [code]: 1 }));
  return [...AMOUNTS, ...money].some(
    (amount: Dimension) =>
      Object.keys(amount).length === bases.length &&
      bases.every((base) => amount[base] === dimension[base]),
  );
}
