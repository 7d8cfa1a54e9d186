import { MEASURE, timeExponentBetween } from '../algebra/measure.js';
import { invalidArgument, UnitError } from '../errors.js';
import { type Unit, type UnitLike, unit } from '../unit.js';

/**
 * How one unit converts to another: by a fixed factor (`direct`), with a duration (`through-time`),
 * or `never`. `timeExponent` is the power of that duration: 1 from MW to MWh, -1 from MWh to MW.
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

/**
 * Tells whether and how `from` converts to `to`. A temperature in degC or degF never converts
 * through time, since the result would depend on the scale's zero point.
 *
 * @throws {@link UnitError} if either is not a unit.
 * @example
 * ```ts
 * import { compatibility } from '@wellhead/units';
 *
 * compatibility('MW', 'MWh'); // { verdict: 'through-time', timeExponent: 1 }
 * ```
 */
export function compatibility(from: UnitLike, to: UnitLike): Compatibility {
  const timeExponent = timeExponentBetween(unit(from)[MEASURE], unit(to)[MEASURE]);
  if (timeExponent) return { verdict: 'through-time', timeExponent };
  return { verdict: timeExponent === 0 ? 'direct' : 'never' };
}

/**
 * Splits `inputs` into the units that a time series can be converted from to get `target`, directly
 * or through time, and the rest. Order and spelling are kept. Invalid text counts as not
 * convertible.
 *
 * @throws {@link UnitError} if `target` is not a unit.
 * @example
 * ```ts
 * import { checkConversion } from '@wellhead/units';
 *
 * checkConversion(['MW', 's', 'kW/s'], 'kW').convertibleInputUnitsOfMeasure; // ['MW', 'kW/s']
 * ```
 */
export function checkConversion(inputs: readonly UnitLike[], target: UnitLike): ConversionCheck {
  return sortByConvertibility(inputs, target, unit);
}

export function sortByConvertibility(
  inputs: readonly UnitLike[],
  target: UnitLike,
  read: (source: UnitLike) => Unit,
): ConversionCheck {
  if (!Array.isArray(inputs)) throw invalidArgument('an array of units', inputs);
  const targetUnit = read(target);
  const isConvertible = (input: UnitLike): boolean => {
    try {
      return compatibility(read(input), targetUnit).verdict !== 'never';
    } catch (error) {
      if (error instanceof UnitError && typeof input === 'string') return false;
      throw error;
    }
  };
  const convertible: string[] = [];
  const notConvertible: string[] = [];
  for (const input of inputs)
    (isConvertible(input) ? convertible : notConvertible).push(textOf(input));
  return {
    targetUnitOfMeasure: textOf(target),
    convertibleInputUnitsOfMeasure: convertible,
    notConvertibleInputUnitsOfMeasure: notConvertible,
  };
}

function textOf(source: UnitLike): string {
  return typeof source === 'string' ? source : source.toJSON();
}
