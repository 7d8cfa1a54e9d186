import type { MarketDataType } from '@wellhead/sdk';
import type { Connection } from '../connection.js';
import { hasProducts, isSeries, type Plan } from './plan.js';
import { isUsualRule } from './units.js';

type Argument = string | number | readonly (string | number)[];
type Step = readonly [method: string, ...values: Argument[]];

const BUILDERS: Readonly<Record<MarketDataType, string>> = {
  ActualTimeSerie: 'createActual',
  VersionedTimeSerie: 'createVersioned',
  MarketAssessment: 'createMarketAssessment',
  BidAsk: 'createBidAsk',
  Auction: 'createAuction',
};

/** The calls that make the query. The page runs and prints this one list, so the two agree. */
export function stepsOf(plan: Plan): Step[] {
  const { curve, unit, versions } = plan;
  const steps: Step[] = [
    [BUILDERS[curve.type]],
    ['forMarketData', [curve.marketDataId]],
    ['inAbsoluteDateRange', plan.from, plan.to],
    ['inTimeZone', plan.zone],
  ];
  if (hasProducts(curve)) steps.push(['forProducts', plan.products]);
  if (curve.type === 'VersionedTimeSerie')
    steps.push(versions === 'muv' ? ['forMUV'] : ['forLastNVersions', Number(versions)]);
  if (isSeries(curve)) {
    steps.push(['inGranularity', plan.granularity]);
    // The client checks a rule that the query names only if it also names its unit.
    const isOverridden = plan.rule !== plan.suitableRule;
    if (unit && (unit !== curve.unitOfMeasure || isOverridden))
      steps.push(['inUnitOfMeasure', unit]);
    // Leave out a registered rule that does not suit the unit, so that the client warns about it.
    const isRegistered = !plan.isRuleChosen && plan.rule === curve.aggregationRule;
    if (!isRegistered || isUsualRule(plan.rule, unit))
      steps.push(['withAggregationRule', plan.rule]);
  }
  return steps;
}

/** A program that prints the plan's rows. It reads the key, if one is needed, from the environment. */
export function toTypeScript(plan: Plan, { baseUrl, apiKey }: Connection): string {
  const key = apiKey ? ', apiKey: process.env.WELLHEAD_API_KEY' : '';
  return [
    "import { createClient } from '@wellhead/sdk';",
    '',
    `const client = createClient({ baseUrl: ${literal(baseUrl)}${key} });`,
    'const rows = await client.query',
    ...stepsOf(plan).map(
      ([method, ...values]) => `  .${method}(${values.map(literal).join(', ')})`,
    ),
    '  .execute();',
    'console.table(rows);',
    '',
  ].join('\n');
}

function literal(value: Argument): string {
  if (typeof value === 'number') return String(value);
  if (typeof value !== 'string') return `[${value.map(literal).join(', ')}]`;
  return `'${JSON.stringify(value).slice(1, -1).replaceAll("'", "\\'")}'`;
}
