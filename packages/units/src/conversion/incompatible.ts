import { either, IncompatibleUnitsError } from '../errors.js';
import { CURRENCY_CODES } from '../tables/currencies.js';
import type { Unit } from '../unit.js';
import { compatibility, dimensionBetween } from './compatibility.js';

const EXAMPLES =
  'kW MW GW kWh MWh GJ therm m km m^3 L bbl kg t s h day m/s knot Pa bar K degC degF';

/** The error for two units of different dimensions, with the way out that fits them. */
export function incompatible(from: Unit, to: Unit): IncompatibleUnitsError {
  return new IncompatibleUnitsError(from, to, reasonFor(from, to));
}

function reasonFor(from: Unit, to: Unit): string {
  if (compatibility(from, to).verdict === 'through-time') {
    return 'that takes a duration. Convert a time series, or give converter() overSeconds.';
  }
  const between = dimensionBetween(from, to);
  const bases = Object.keys(between);
  const currencies = CURRENCY_CODES.filter((code) => code in between);
  if (currencies.length > 1) {
    return `that takes an exchange rate. Multiply by your own rate between ${currencies.join(' and ')}.`;
  }
  if (bases.join() === 'time')
    return 'a temperature with an offset zero has no rate or sum. Use K.';

  const others = EXAMPLES.split(' ').filter(
    (example) => !from.equals(example) && compatibility(from, example).verdict === 'direct',
  );
  const such = others.length > 0 ? `, such as ${either(others)}` : '';
  return `they measure different things. Choose a unit of the same kind as ${from}${such}.`;
}
