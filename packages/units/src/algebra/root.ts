import { UnitError } from '../errors.js';
import { inBaseUnits } from '../text/base-units.js';
import type { Measure } from './measure.js';
import type { Product, Term } from './product.js';

/** The root in the unit's own symbols if possible, and otherwise in base units: ha gives 100 m. */
export function squareRoot(product: Product, measure: Measure, text: string): Product {
  const root = halve(product) ?? halve(inBaseUnits(measure));
  if (root) return root;
  throw new UnitError(
    'INVALID_ARGUMENT',
    `${text} has no exact square root. Convert to a unit whose exponents are all even first.`,
  );
}

function halve({ multiplier, terms }: Product): Product | undefined {
  const [numerator, denominator] = multiplier.map(exactRoot);
  if (!numerator || !denominator || terms.some(([, exponent]) => exponent % 2)) return undefined;
  return {
    multiplier: [numerator, denominator],
    // The root of degC^2 is a temperature difference, so it becomes K.
    terms: terms.map(([unit, exponent]): Term => [unit.offset?.difference ?? unit, exponent / 2]),
  };
}

/** By Newton's method, from above. */
function exactRoot(square: bigint): bigint | undefined {
  let root = 1n << BigInt(Math.ceil(square.toString(2).length / 2));
  while (root * root > square) root = (root + square / root) / 2n;
  return root * root === square ? root : undefined;
}
