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
