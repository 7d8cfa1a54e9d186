import { limitExceeded, UnitError } from '../errors.js';
import { MAX_EXPONENT } from '../limits.js';
import type { MarkedDimension } from '../tables/kinds.js';
import { isOne, ONE, type Ratio, raised, times } from './ratio.js';

/** A unit with a symbol of its own, prefix included: MWh, but not MW*h. */
export interface NamedUnit {
  /** The one spelling that is printed. */
  readonly symbol: string;
  /** Its size in coherent SI units. */
  readonly scale: Ratio;
  readonly dimension: MarkedDimension;
  /** For degC and degF: their zero in kelvin, and the unit of a difference of two readings. */
  readonly offset?: { readonly zero: Ratio; readonly difference: NamedUnit } | undefined;
  /** For an alias: what it stands for, in built-in units. */
  readonly definition?: Product;
}

export type Term = readonly [unit: NamedUnit, exponent: number];

/** A unit as it is written: a number times powers of named units. */
export interface Product {
  readonly multiplier: Ratio;
  readonly terms: readonly Term[];
}

export function productOf(unit: NamedUnit): Product {
  return { multiplier: ONE, terms: unit.symbol === 'dimensionless' ? [] : [[unit, 1]] };
}

export function multiply(left: Product, right: Product): Product {
  return {
    multiplier: times(left.multiplier, right.multiplier),
    terms: [...left.terms, ...right.terms],
  };
}

export function power({ multiplier, terms }: Product, exponent: number): Product {
  checkExponent(exponent);
  return {
    multiplier: raised(multiplier, exponent),
    terms: terms.map(([unit, own]) =>
      // 1/(1/degC) is a temperature difference, so it becomes K.
      own === -1 && exponent === -1 && terms.length === 1
        ? [unit.offset?.difference ?? unit, 1]
        : [unit, checkExponent(own * exponent)],
    ),
  };
}

/** The product in built-in units only. */
export function expandAliases({ multiplier, terms }: Product): Product {
  return terms
    .map(([unit, exponent]) => power(unit.definition ?? productOf(unit), exponent))
    .reduce(multiply, { multiplier, terms: [] });
}

function checkExponent(exponent: number): number {
  if (Math.abs(exponent) <= MAX_EXPONENT) return exponent;
  throw limitExceeded(`The exponent ${exponent} is past the limit of ±${MAX_EXPONENT}`);
}

/** One term for each symbol, in order of first appearance, without those that cancel. */
export function mergeTerms(terms: readonly Term[]): Term[] {
  const merged = new Map<string, Term>();
  for (const [unit, exponent] of terms) {
    merged.set(unit.symbol, [unit, exponent + (merged.get(unit.symbol)?.[1] ?? 0)]);
  }
  return [...merged.values()].filter(([, exponent]) => exponent !== 0);
}

/** The unit that stands alone and to the first power, if one does. */
export function loneUnit([first, second]: readonly Term[]): NamedUnit | undefined {
  return first?.[1] === 1 && !second ? first[0] : undefined;
}

/**
 * The product with its terms merged. Beside other units degC is a difference of temperatures,
 * and it must stay one when they cancel: degC/h times h is K, and has no offset.
 */
export function normalize({ multiplier, terms }: Product): Product {
  const merged = mergeTerms(terms);
  for (const [, exponent] of merged) checkExponent(exponent);

  const lone = loneUnit(merged);
  if (!lone?.offset) return { multiplier, terms: merged };
  const { difference } = lone.offset;
  if (terms.length > 1) return { multiplier, terms: [[difference, 1]] };
  if (isOne(multiplier)) return { multiplier, terms: merged };
  throw new UnitError(
    'AMBIGUOUS_UNIT',
    `A multiple of ${lone.symbol} is ambiguous, since its zero is offset: use ${difference.symbol}.`,
    [difference.symbol],
  );
}
