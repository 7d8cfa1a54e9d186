import { combineDimensions, keyOf } from './measure.js';
import { mergeTerms, type NamedUnit, type Product, type Term } from './product.js';
import { ONE } from './ratio.js';

/**
 * A product of the same dimension, in which units of one kind cancel across the slash, and plain
 * numbers such as % vanish beside other units: EUR*kWh/MWh becomes EUR. Its size is another.
 */
export function cancelKinds({ multiplier, terms }: Product): Product {
  const dimensioned = terms.filter(([{ dimension }]) => Object.keys(dimension).length > 0);
  const kept = dimensioned.length > 0 ? dimensioned : terms;
  const rewritten = kept.map(([unit, exponent]): Term => {
    const alike = kept.filter(([other]) => kindOf(other) === kindOf(unit));
    const cancels = alike.some(([, other]) => other * exponent < 0);
    const shared = cancels ? (alike[0]?.[0] ?? unit) : unit;
    return [shared, exponent];
  });
  // A degC that is left alone was a difference beside the others, and stays one.
  const merged = mergeTerms(rewritten);
  const lone = merged.length === 1 && terms.length > 1 ? merged[0] : undefined;
  const difference = lone?.[1] === 1 ? lone[0].offset?.difference : undefined;
  return { multiplier, terms: difference ? [[difference, 1]] : merged };
}

function kindOf({ dimension }: NamedUnit): string {
  return keyOf({ dimension: combineDimensions([[dimension, 1]]), scale: ONE, zero: undefined });
}
