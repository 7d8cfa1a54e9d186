import {
  type AggregationRule,
  checkConversion,
  type MarketData,
  ruleFor,
  TimeSeries,
  UnitError,
} from '@wellhead/sdk';

const ENERGY = ['Wh', 'kWh', 'MWh', 'GWh', 'TWh', 'MJ', 'GJ', 'therm', 'MMBtu'];
const OTHERS = [
  'degC',
  'degF',
  'K',
  'm',
  'km',
  'm/s',
  'km/h',
  'kg',
  't',
  'kg/h',
  't/h',
  'm^3',
  'm^3/h',
  'Pa',
  'hPa',
  'bar',
  's',
  'min',
  'h',
];

/** The curve's own unit and the common ones that it converts to. */
export function unitsFor(own: string | undefined): string[] {
  if (!own) return [];
  const currency = /^[A-Z]{3}(?=\/)/.exec(own)?.[0];
  const prices = currency ? ENERGY.map((energy) => `${currency}/${energy}`) : [];
  const candidates = ['W', 'kW', 'MW', 'GW', ...ENERGY, ...prices, ...OTHERS];
  try {
    const convertible = checkConversion(candidates, own).convertibleInputUnitsOfMeasure;
    return convertible.includes(own) ? convertible : [own, ...convertible];
  } catch (error) {
    if (error instanceof UnitError) return [own];
    throw error;
  }
}

/** The rule that a series of this curve takes on in `unit`. The service would keep the registered one. */
export function suitableRule(
  curve: Pick<MarketData, 'unitOfMeasure' | 'aggregationRule'>,
  unit: string,
): AggregationRule {
  const { unitOfMeasure: own, aggregationRule } = curve;
  const registered = aggregationRule === 'Undefined' ? undefined : aggregationRule;
  try {
    const rule = registered ?? ruleFor(own ?? null);
    if (!own || !unit) return rule;
    const grid = { start: '2000-01-01', granularity: 'Day', timeZone: 'UTC' } as const;
    return TimeSeries.from({ ...grid, values: [0], unit: own, rule }).convertUnit(unit).rule;
  } catch (error) {
    // The server has the last word on a unit that we cannot convert.
    if (error instanceof UnitError) return registered ?? 'AverageAndReplicate';
    throw error;
  }
}

/** Whether values in `unit` usually have this rule. True for no unit, and for one that we cannot read. */
export function isUsualRule(rule: string, unit: string): boolean {
  try {
    return !unit || rule === ruleFor(unit);
  } catch (error) {
    if (error instanceof UnitError) return true;
    throw error;
  }
}
