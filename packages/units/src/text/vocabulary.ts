import type { Product } from '../algebra/product.js';
import type { Unit } from '../unit.js';
import { STANDARD_SYMBOLS, type Symbols } from './standard-symbols.js';

/** What unit text means in one registry. Its aliases replace the fields whenever they change. */
export interface Vocabulary {
  symbols: Symbols;
  /** A unit printed with aliases, or undefined if no alias applies to it. */
  nameOf?: (key: string, written: Product) => string | undefined;
  /** The units read so far, by their text. */
  readonly units: Map<string, Unit>;
}

/** The vocabulary of the package's own functions. */
export const SHARED_VOCABULARY: Vocabulary = { symbols: STANDARD_SYMBOLS, units: new Map() };
