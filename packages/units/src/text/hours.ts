import { mergeTerms, type NamedUnit, type Product, type Term } from '../algebra/product.js';
import { STANDARD_SYMBOLS } from './standard-symbols.js';

/** The units that have a form with an h: Wh, varh, VAh and Ah, with any prefix and mark. */
const RATE = /^(.?(?:W|var|VA|A))(h?)(_th|_el)?$/;
const RATE_STEM = /^[kMGTPmu]?(W|var|VA|A)(?:_th|_el)?$/;

/** Writes MW*h as MWh, on the sides of the slash given by their exponents' `signs`. */
export function joinHours({ multiplier, terms }: Product, signs: readonly number[]): Product {
  const hours = terms.find(([unit]) => unit.symbol === 'h');
  if (hours && signs.includes(Math.sign(hours[1]))) {
    for (const term of terms) {
      const [{ symbol, definition }, exponent] = term;
      const joined =
        !definition && RATE.test(symbol) && STANDARD_SYMBOLS.find(symbol.replace(RATE, '$1$2h$3'));
      if (joined && exponent === hours[1]) {
        const rest = terms.filter((other) => other !== hours);
        const replaced = rest.map((other): Term => (other === term ? [joined, exponent] : other));
        return { multiplier, terms: mergeTerms(replaced) };
      }
    }
  }
  return { multiplier, terms };
}

/** Cancels the hours inside symbols where that is shorter: MWh/h is MW, and MWh/MW is h. */
export function cancelHours(product: Product): Product {
  const terms = mergeTerms(
    product.terms.flatMap(([unit, exponent]) =>
      splitHours(unit).map((part): Term => [part, exponent]),
    ),
  );
  const cancelled = joinHours({ ...product, terms }, [1, -1]);
  return weightOf(cancelled) < weightOf(product) ? cancelled : product;
}

/** Gives a rate the prefix of its form with an h across the slash: MWh/kW becomes MWh/MW. */
export function alignRates({ multiplier, terms }: Product): Product {
  const aligned = terms.map(([unit, exponent]): Term => {
    const stem = RATE_STEM.exec(unit.symbol)?.[1];
    for (const [other, otherExponent] of terms) {
      const [rate, hour] = splitHours(other);
      const isAcross = stem && rate && hour && otherExponent * exponent < 0;
      const isMarkedAlike = RATE.exec(unit.symbol)?.[3] === RATE.exec(other.symbol)?.[3];
      if (
        isAcross &&
        isMarkedAlike &&
        !unit.definition &&
        RATE_STEM.exec(rate.symbol)?.[1] === stem
      ) {
        return [rate, exponent];
      }
    }
    return [unit, exponent];
  });
  return { multiplier, terms: mergeTerms(aligned) };
}

function splitHours(unit: NamedUnit): NamedUnit[] {
  const [, rate = '', hour = '', mark = ''] = RATE.exec(unit.symbol) ?? [];
  const parts = [rate + mark, hour].flatMap((symbol) => STANDARD_SYMBOLS.find(symbol) ?? []);
  return parts.length === 2 && !unit.definition ? parts : [unit];
}

function weightOf({ terms }: Product): number {
  return terms.reduce((sum, [, exponent]) => sum + Math.abs(exponent), 0);
}
