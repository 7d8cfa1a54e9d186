import {
  dimensionBetween,
  MEASURE,
  type Measure,
  measureOf,
  timeExponentBetween,
} from '../algebra/measure.js';
import { normalize } from '../algebra/product.js';
import { gcd, ONE, over, type Ratio, raised, times, toDouble } from '../algebra/ratio.js';
import { either, IncompatibleUnitsError, limitExceeded } from '../errors.js';
import { CURRENCY_CODES } from '../tables/currencies.js';
import { parse } from '../text/parse.js';
import { SHARED_VOCABULARY } from '../text/vocabulary.js';
import type { Unit, UnitLike } from '../unit.js';

/**
 * `(value * multiplier + addend) / divisor`. The three are whole numbers where doubles can hold
 * them, so 9 kW is 0.009 MW, where a rounded factor gives 0.009000000000000001.
 */
export interface Conversion {
  readonly multiplier: number;
  readonly addend: number;
  readonly divisor: number;
}

const NO_OFFSET: Ratio = [0n, 1n];

export function apply({ multiplier, addend, divisor }: Conversion, value: number): number {
  const scaled = value * multiplier + addend;
  // Near the largest double the product can overflow although the result fits.
  return Math.abs(scaled) === Infinity ? value * (multiplier / divisor) : scaled / divisor;
}

/**
 * Does what {@link apply} does, two values a turn, which halves the cost of the loop itself.
 * Returns how many it has done: it leaves an odd last value, and stops before an overflow.
 */
export function applyInPairs(
  { multiplier, addend, divisor }: Conversion,
  values: Float64Array,
  converted: Float64Array,
): number {
  const last = values.length - 1;
  let index = 0;
  for (; index < last; index += 2) {
    const first = (values[index] as number) * multiplier + addend;
    const second = (values[index + 1] as number) * multiplier + addend;
    if (Math.abs(first) > Number.MAX_VALUE || Math.abs(second) > Number.MAX_VALUE) break;
    converted[index] = first / divisor;
    converted[index + 1] = second / divisor;
  }
  return index;
}

/** Without a `duration` in seconds, the dimensions must be equal. */
export function conversionBetween(from: UnitLike, to: UnitLike, duration?: Ratio): Conversion {
  const [source, target] = [readMeasure(from), readMeasure(to)];
  const timeExponent = timeExponentBetween(source, target);
  if (timeExponent === undefined || (timeExponent && !duration)) throw incompatible(from, to);

  const factor = times(over(source.scale, target.scale), raised(duration ?? ONE, timeExponent));
  const rounded = toDouble(factor);
  if (rounded === 0 || rounded === Infinity) {
    throw limitExceeded(`The factor from ${from} to ${to} is past the range of a number`);
  }

  // The shift, (source zero - target zero) / target scale, has a sign and so is no Ratio.
  const [[a, b], [c, d]] = [source.zero ?? NO_OFFSET, target.zero ?? NO_OFFSET];
  const shiftAbove = (a * d - c * b) * target.scale[1];
  const shiftBelow = b * d * target.scale[0];

  const parts = [factor[0] * shiftBelow, shiftAbove * factor[1], factor[1] * shiftBelow];
  const common = parts.reduce(gcd);
  const [multiplier = 1, addend = 0, divisor = 1] = parts.map((part) => Number(part / common));
  if ([multiplier, addend, divisor].every(Number.isSafeInteger)) {
    return { multiplier, addend, divisor };
  }
  const sign = shiftAbove < 0n ? -1n : 1n;
  const shift = Number(sign) * toDouble([sign * shiftAbove, shiftBelow]);
  return { multiplier: rounded, addend: shift, divisor: 1 };
}

/** Makes no `Unit`, so that a bundle which only converts leaves out printing and unit algebra. */
function readMeasure(source: UnitLike): Measure {
  return (
    (source as Unit | undefined)?.[MEASURE] ??
    measureOf(normalize(parse(source as string, SHARED_VOCABULARY.symbols)))
  );
}

const EXAMPLES = 'kW MW GW kWh MWh GJ m km m3 L kg t s h day m/s Pa bar K degC';

/** The error for two units of different dimensions, with the way out that fits them. */
function incompatible(from: UnitLike, to: UnitLike): IncompatibleUnitsError {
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
