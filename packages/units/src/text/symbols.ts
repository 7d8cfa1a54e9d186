import type { NamedUnit } from '../algebra/product.js';

/** Where the parser learns what a word means. */
export interface Symbols {
  /** The unit that `spelling` names, with case and prefix, if there is one. */
  find(spelling: string): NamedUnit | undefined;
  /** The readings of a spelling that is refused as ambiguous, if it is one. */
  readingsOf(spelling: string): readonly string[] | undefined;
  /** All that `find` knows, the likeliest first, from which to suggest. */
  spellings(): Iterable<string>;
}
