import { combineDimensions } from '../algebra/measure.js';
import { invalidArgument, UnitError } from '../errors.js';
import type { Dimension } from '../tables/kinds.js';
import { MEASURE, type Unit, type UnitLike, unit } from '../unit.js';

/**
 * How one unit converts to another: by a fixed factor, through a duration, or not at all.
 * The target is the source times time to the `timeExponent`: 1 from MW to MWh.
 */
export type Compatibility =
  | { readonly verdict: 'direct' | 'never'; readonly timeExponent?: never }
  | { readonly verdict: 'through-time'; readonly timeExponent: number };

/** The answer of {@link checkConversion}, in the shape that Artesian gives it. */
export interface ConversionCheck {
  targetUnitOfMeasure: string;
  convertibleInputUnitsOfMeasure: string[];
  notConvertibleInputUnitsOfMeasure: string[];
}

/** What `from` must be multiplied by to have the dimension of `to`. */
export function dimensionBetween(from: Unit, to: Unit): Dimension {
  return combineDimensions([
    [to.dimension, 1],
    [from.dimension, -1],
  ]);
}

/**
 * Tells whether and how `from` converts to `to`. A reading in degC or degF never converts
 * through time, since the result would depend on where its zero lies.
 *
 * @throws {@link UnitError} if either is not a unit.
 * @example
 * compatibility('MW', 'MWh'); // { verdict: 'through-time', timeExponent: 1 }
 */
export function compatibility(from: UnitLike, to: UnitLike): Compatibility {
  const [source, target] = [unit(from), unit(to)];
  const { time, ...others } = dimensionBetween(source, target);
  if (Object.keys(others).length > 0) return { verdict: 'never' };
  if (time === undefined) return { verdict: 'direct' };
  if (source[MEASURE].zero || target[MEASURE].zero) return { verdict: 'never' };
  return { verdict: 'through-time', timeExponent: time };
}

/**
 * Sorts `inputs` by whether a time series in that unit can be had in `target`, directly or
 * through time. Order and spelling are kept. Input text that is not a unit is not convertible.
 *
 * @throws {@link UnitError} if `target` is not a unit.
 * @example
 * checkConversion(['MW', 's', 'kW/s'], 'kW').convertibleInputUnitsOfMeasure; // ['MW', 'kW/s']
 */
export function checkConversion(inputs: readonly UnitLike[], target: UnitLike): ConversionCheck {
  if (!Array.isArray(inputs)) throw invalidArgument('an array of units', inputs);
  const targetUnit = unit(target);
  const convertible: string[] = [];
  const notConvertible: string[] = [];
  for (const input of inputs) {
    (isConvertible(input, targetUnit) ? convertible : notConvertible).push(String(input));
  }
  return {
    targetUnitOfMeasure: String(target),
    convertibleInputUnitsOfMeasure: convertible,
    notConvertibleInputUnitsOfMeasure: notConvertible,
  };
}

function isConvertible(input: UnitLike, target: Unit): boolean {
  try {
    return compatibility(input, target).verdict !== 'never';
  } catch (error) {
    if (error instanceof UnitError && typeof input === 'string') return false;
    throw error;
  }
}
