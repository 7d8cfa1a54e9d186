import { keyOf, type Measure, measureOf } from './algebra/measure.js';
import { multiply, normalize, type Product, power } from './algebra/product.js';
import { invalidArgument } from './errors.js';
import { MAX_CACHED } from './limits.js';
import type { Dimension } from './tables/kinds.js';
import { cancelHours, joinHours } from './text/hours.js';
import { checkLength, parse } from './text/parse.js';
import { print } from './text/print.js';
import { STANDARD_SYMBOLS } from './text/standard-symbols.js';
import type { Symbols } from './text/symbols.js';

/** A unit, or its text, such as `'EUR/MWh'`. */
export type UnitLike = Unit | string;

/** Opens a unit's exact factor to this package, without making it public. */
export const MEASURE: unique symbol = Symbol('measure');

/** An immutable unit of measure. Get one from {@link unit}. */
export class Unit {
  /** Opaque text that equal units share, however they are spelled. Use it as the key of a Map. */
  readonly key: string;
  /** Non-zero exponents by base dimension: MW is `{ length: 2, mass: 1, time: -3 }`. */
  readonly dimension: Dimension;
  readonly #product: Product;
  readonly #measure: Measure;
  readonly #text: string;

  /** Not for callers: use {@link unit}. */
  constructor(product: Product) {
    if (!product?.terms) throw invalidArgument('a call of unit() in place of new Unit()', product);
    // Only above the slash: to a trader EUR/MW/h, a price of capacity, is not spelled EUR/MWh.
    this.#product = normalize(joinHours(normalize(product), [1]));
    this.#text = print(this.#product);
    checkLength(this.#text);
    this.#measure = measureOf(this.#product);
    this.dimension = this.#measure.dimension;
    this.key = keyOf(this.#measure);
    Object.freeze(this);
  }

  get [MEASURE](): Measure {
    return this.#measure;
  }

  /** True if dimension, size and zero are the same: J equals kg*m^2/s^2, but degC is not K. */
  equals(other: UnitLike): boolean {
    return this.key === unit(other).key;
  }

  /** The product: MW times h is MWh. Beside another unit, degC means a difference. */
  mul(other: UnitLike): Unit {
    return this.#times(unit(other).#product);
  }

  /** The quotient: MWh over h is MW. */
  div(other: UnitLike): Unit {
    return this.#times(power(unit(other).#product, -1));
  }

  /** This unit to a whole power, within ±64. */
  pow(exponent: number): Unit {
    if (!Number.isInteger(exponent)) throw invalidArgument('a whole number as exponent', exponent);
    return new Unit(power(this.#product, exponent));
  }

  /** ASCII text that parses back to an equal unit. A plain number is `1`. */
  toString(): string {
    return this.#text;
  }

  /** The same text as {@link Unit.toString}. */
  toJSON(): string {
    return this.#text;
  }

  #times(factor: Product): Unit {
    return new Unit(cancelHours(normalize(multiply(this.#product, factor))));
  }
}

export type UnitReader = (source: UnitLike) => Unit;

/** A reader of units that knows only `symbols`, with a cache of its own. */
export function createUnitReader(symbols: Symbols): UnitReader {
  const cache = new Map<string, Unit>();
  return (source) => {
    if (source instanceof Unit) return source;
    if (typeof source !== 'string') throw invalidArgument('a Unit or text such as "MWh"', source);
    let found = cache.get(source);
    if (!found) {
      found = new Unit(parse(source, symbols));
      if (cache.size >= MAX_CACHED) cache.clear();
      cache.set(source, found);
    }
    return found;
  };
}

const readStandard = createUnitReader(STANDARD_SYMBOLS);

/**
 * Reads a unit as people type it: `MWh`, `€/MWh`, `kg·m/s²`, `15 min`. Case matters.
 * A `Unit` is returned as it is.
 *
 * @throws {@link UnitError} if the text is unknown, ambiguous, malformed or past a limit.
 * @example
 * unit('EUR/MWh').mul('MWh').toString(); // 'EUR'
 */
export function unit(source: UnitLike): Unit {
  return readStandard(source);
}
