import { invalidArgument } from './errors.js';
import type { KindOf } from './types/kind-of.js';
import { type UnitLike, unit } from './unit.js';

type UnitText = Extract<UnitLike, string>;

/** The literal type `Above/Below`, or `string` if `Below` might need parentheses. */
type Per<Above extends string, Below extends string> = Below extends unknown
  ? [KindOf<Below>] extends [never]
    ? string
    : `${Above}/${Below}`
  : never;

const ONE_FACTOR = /^[^\s\d.*/·⋅×()][^\s*/·⋅×()]*$/;

/**
 * Builds the text of one unit divided by another. For known units, its type is a string literal.
 *
 * @throws {@link UnitError} if either is not a unit.
 * @example
 * ```ts
 * import { CommonUnitOfMeasure, per } from '@wellhead/units';
 *
 * per(CommonUnitOfMeasure.MWh, CommonUnitOfMeasure.day); // 'MWh/day'
 * per('EUR', 'MWh/day'); // 'EUR/(MWh/day)'
 * ```
 */
export function per<Above extends UnitText, Below extends UnitText>(
  above: Above,
  below: Below,
): Per<Above, Below> {
  for (const text of [above, below]) {
    if (typeof text !== 'string') throw invalidArgument('unit text such as "MWh"', text);
    unit(text);
  }
  return (ONE_FACTOR.test(below) ? `${above}/${below}` : `${above}/(${below})`) as Per<
    Above,
    Below
  >;
}
