import type { Product } from '../algebra/product.js';
import type { Unit } from '../unit.js';
import { STANDARD_SYMBOLS } from './standard-symbols.js';
import type { Symbols } from './symbols.js';

/** What unit text means in one registry. Its aliases replace the fields whenever they change. */
export interface Vocabulary {
  symbols: Symbols;
  /** The text that aliases give a unit, if they have a say in it. */
  nameOf?: (key: string, written: Product) => string | undefined;
  /** The units read so far, by their text. */
  readonly units: Map<string, Unit>;
}

/** The vocabulary of the package's own functions. */
export const SHARED_VOCABULARY: Vocabulary = { symbols: STANDARD_SYMBOLS, units: new Map() };
