import { MEASURE } from '../algebra/measure.js';
import {
  expandAliases,
  loneUnit,
  multiply,
  type NamedUnit,
  normalize,
  type Product,
} from '../algebra/product.js';
import { powerOfTen, times } from '../algebra/ratio.js';
import { MAX_TEXT_LENGTH } from '../limits.js';
import { AMBIGUOUS_SYMBOLS } from '../tables/ambiguous-symbols.js';
import { MARKET_UNITS } from '../tables/market-units.js';
import { PREFIXES } from '../tables/prefixes.js';
import { parse } from '../text/parse.js';
import { print } from '../text/print.js';
import { STANDARD_SYMBOLS, type Symbols } from '../text/standard-symbols.js';
import { PARTS, type Unit } from '../unit.js';

/** Short spellings of GBp and therm, which a program may give another meaning. */
const SHORT_SPELLINGS = ['p', 'th'];

function findReserved(spelling: string): NamedUnit | undefined {
  const named = STANDARD_SYMBOLS.find(spelling);
  if (!named || SHORT_SPELLINGS.includes(spelling)) return undefined;
  const stems = [named.symbol, named.symbol.slice(1)];
  return stems.some((stem) => Object.hasOwn(MARKET_UNITS, stem)) ? undefined : named;
}

/** Whether a word is refused even if it reads as a prefix and an alias. Mcf and kr are allowed. */
function isAlwaysAmbiguous(word: string): boolean {
  return Object.hasOwn(AMBIGUOUS_SYMBOLS, word) && !['Mcf', 'kr'].includes(word);
}

/** The built-in symbols whose meaning no alias can change. */
const RESERVED_SYMBOLS: Symbols = { ...STANDARD_SYMBOLS, find: findReserved };

/** One unchanging set of aliases, on top of the built-in symbols. */
export class AliasTable implements Symbols {
  readonly readingsOf: Symbols['readingsOf'] = STANDARD_SYMBOLS.readingsOf;

  constructor(readonly definitions: ReadonlyMap<string, Unit>) {}

  find(spelling: string): NamedUnit | undefined {
    return (
      RESERVED_SYMBOLS.find(spelling) ??
      this.#findAlias(spelling) ??
      STANDARD_SYMBOLS.find(spelling)
    );
  }

  spellings(): Iterable<string> {
    return [...this.definitions.keys(), ...STANDARD_SYMBOLS.spellings()];
  }

  /**
   * Prints a unit as an equal alias, or else in the aliases that it was written with, if any apply.
   */
  nameOf(key: string, written: Product): string | undefined {
    const own = this.#holds(written) ? print(written) : undefined;
    if (own && own === loneUnit(written.terms)?.symbol) return own;
    const equal = [...this.definitions].findLast(([, definition]) => definition.key === key);
    if (equal) return equal[0];
    const isShort = written.terms.length <= normalize(expandAliases(written)).terms.length;
    return own && isShort && own.length <= MAX_TEXT_LENGTH ? own : undefined;
  }

  /** Whether a product has aliases, and all still mean what they did. */
  #holds({ terms }: Product): boolean {
    const aliases = terms.map(([named]) => named).filter(({ definition }) => definition);
    return (
      aliases.length > 0 && aliases.every((named) => isSame(named, this.#findAlias(named.symbol)))
    );
  }

  #findAlias(spelling: string): NamedUnit | undefined {
    const whole = this.definitions.get(spelling);
    if (whole) return nameUnit(spelling, whole, 0);
    const plain = spelling.replace(/^μ/, 'u');
    for (const [short, [long, exponent]] of Object.entries(PREFIXES)) {
      for (const prefix of [short, long]) {
        const stem = plain.startsWith(prefix) && this.definitions.get(plain.slice(prefix.length));
        if (!stem || stem.hasOffset || isBuiltIn(plain) || isAlwaysAmbiguous(plain)) continue;
        return nameUnit(plain, stem, exponent);
      }
    }
    return undefined;
  }
}

/** Whether a word is a built-in unit, or a power of one such as m3, and so cannot be an alias. */
export function isBuiltIn(word: string): boolean {
  try {
    parse(word, RESERVED_SYMBOLS);
    return true;
  } catch {
    return false;
  }
}

function nameUnit(symbol: string, source: Unit, prefixExponent: number): NamedUnit {
  const prefix = powerOfTen(prefixExponent);
  const standard = expandAliases(source[PARTS].written);
  return {
    symbol,
    scale: times(source[MEASURE].scale, prefix),
    dimension: source[MEASURE].dimension,
    offset: source.hasOffset ? source[PARTS].written.terms[0]?.[0].offset : undefined,
    definition: multiply({ multiplier: prefix, terms: [] }, standard),
  };
}

function isSame(before: NamedUnit, now: NamedUnit | undefined): boolean {
  const meaningOf = (named: NamedUnit | undefined): string | undefined =>
    named?.definition && print(named.definition);
  return meaningOf(before) === meaningOf(now);
}
