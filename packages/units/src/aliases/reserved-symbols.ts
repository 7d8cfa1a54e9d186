import { AMBIGUOUS_SYMBOLS } from '../tables/ambiguous-symbols.js';
import { MARKET_UNITS } from '../tables/market-units.js';
import { STANDARD_SYMBOLS } from '../text/standard-symbols.js';
import type { Symbols } from '../text/symbols.js';

/** Short spellings of GBp and therm, which a program may give another meaning. */
const SHORT_SPELLINGS = ['p', 'th'];

function find(spelling: string): ReturnType<Symbols['find']> {
  const named = STANDARD_SYMBOLS.find(spelling);
  if (!named || SHORT_SPELLINGS.includes(spelling)) return undefined;
  const stems = [named.symbol, named.symbol.slice(1)];
  return stems.some((stem) => Object.hasOwn(MARKET_UNITS, stem)) ? undefined : named;
}

/** Whether a word stays refused although it reads as a prefix and an alias, as Mcf does not. */
export function isAlwaysAmbiguous(word: string): boolean {
  return Object.hasOwn(AMBIGUOUS_SYMBOLS, word) && !['Mcf', 'kr'].includes(word);
}

/** The built-in symbols whose meaning no alias can change. */
export const RESERVED_SYMBOLS: Symbols = { ...STANDARD_SYMBOLS, find };
