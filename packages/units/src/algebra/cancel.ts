import { type MarkedDimension, withoutMarks } from '../tables/kinds.js';
import { combineDimensions, keyOf } from './measure.js';
import { mergeTerms, type NamedUnit, type Product, type Term } from './product.js';
import { ONE } from './ratio.js';

/**
 * Cancels units that measure the same thing, and drops plain numbers such as % beside other units:
 * EUR*kWh/MWh becomes EUR. The dimension stays the same, but the size may change.
 */
export function cancelKinds({ terms }: Product): Product {
  const dimensioned = terms.filter(([{ dimension }]) => Object.keys(dimension).length > 0);
  const kept = dimensioned.length > 0 ? dimensioned : terms;
  // MWh cancels MWh_th or MWh_el, unless that would let those two cancel each other.
  const hasBothMarks =
    kept.some(([{ dimension }]) => dimension.th) && kept.some(([{ dimension }]) => dimension.el);
  const kindOf = ({ dimension }: NamedUnit): string =>
    keyOfDimension(hasBothMarks ? dimension : withoutMarks(dimension));
  const rewritten = kept.map(([unit, exponent]): Term => {
    const alike = kept.filter(([other]) => kindOf(other) === kindOf(unit));
    const cancels = alike.some(([, other]) => other * exponent < 0);
    const shared = cancels ? (alike[0]?.[0] ?? unit) : unit;
    return [shared, exponent];
  });
  // A degC that remains after cancelling was a temperature difference, and must stay one.
  const merged = withoutInversePairs(mergeTerms(rewritten));
  const lone = merged.length === 1 && terms.length > 1 ? merged[0] : undefined;
  const difference = lone?.[1] === 1 ? lone[0].offset?.difference : undefined;
  return { multiplier: ONE, terms: difference ? [[difference, 1]] : merged };
}

/** Drops pairs that cancel only once raised to their powers, as m^3 and 1/L do. */
function withoutInversePairs(terms: readonly Term[]): readonly Term[] {
  for (const first of terms) {
    const second = terms.find((other) => other[1] * first[1] < 0 && areInverse(first, other));
    if (second)
      return withoutInversePairs(terms.filter((term) => term !== first && term !== second));
  }
  return terms;
}

function areInverse(...pair: readonly Term[]): boolean {
  const product = combineDimensions(pair.map(([unit, exponent]) => [unit.dimension, exponent]));
  return Object.keys(product).length === 0;
}

function keyOfDimension(dimension: MarkedDimension): string {
  return keyOf({ dimension: combineDimensions([[dimension, 1]]), scale: ONE, zero: undefined });
}
