import { either, IncompatibleUnitsError } from '../errors.js';
import { CURRENCY_CODES } from '../tables/currencies.js';
import type { UnitLike } from '../types/unit-like.js';
import { readMeasure } from './read-measure.js';
import { dimensionBetween, timeExponentBetween } from './relation.js';

const EXAMPLES = 'kW MW GW kWh MWh GJ m km m3 L kg t s h day m/s Pa bar K degC';

/** The error for two units of different dimensions, with the way out that fits them. */
export function incompatible(from: UnitLike, to: UnitLike): IncompatibleUnitsError {
  return new IncompatibleUnitsError(`${from}`, `${to}`, reasonFor(from, to));
}

function reasonFor(from: UnitLike, to: UnitLike): string {
  const [source, target] = [readMeasure(from), readMeasure(to)];
  if (timeExponentBetween(source, target)) {
    return `that takes a duration. Use quantity().to("${to}", { over: "15 min" }), or a time series.`;
  }
  const between = dimensionBetween(source, target);
  if (CURRENCY_CODES.filter((code) => code in between).length > 1) {
    return 'that takes an exchange rate. Multiply by your own rate.';
  }
  const { length, mass = 0, standardVolume, normalVolume, th, el } = between;
  if (th && el) return 'that takes an efficiency. Use your own MWh_el/MWh_th.';
  // An energy holds a mass and a length squared, and a plain volume a length cubed.
  const isVolumeAndEnergy =
    standardVolume || normalVolume
      ? length === 2 * mass
      : (source.dimension.length ?? 0) * (target.dimension.length ?? 0) === 6;
  if (mass && isVolumeAndEnergy) {
    return 'that takes a calorific value. Use your own, in kWh per unit.';
  }
  const others = EXAMPLES.split(' ').filter(
    (example) => example !== `${from}` && timeExponentBetween(source, readMeasure(example)) === 0,
  );
  const such = others.length > 0 ? `, such as ${either(others)}` : '';
  return `they measure different things. Use a unit of the same kind as ${from}${such}.`;
}
