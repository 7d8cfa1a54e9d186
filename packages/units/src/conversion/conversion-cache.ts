import { MAX_CACHED } from '../limits.js';
import type { UnitLike } from '../unit.js';
import { type Conversion, conversionBetween } from './conversion.js';

// Two look-ups cost less than joining two texts into one key.
const cache = new Map<UnitLike, Map<UnitLike, Conversion>>();
let added = 0;

/** The conversion between units of one dimension. */
export function findConversion(from: UnitLike, to: UnitLike): Conversion {
  return cache.get(from)?.get(to) ?? remember(from, to);
}

/**
 * Empties the cache. Called when aliases change, since the same text may then mean another unit.
 */
export function forgetConversions(): void {
  cache.clear();
}

function remember(from: UnitLike, to: UnitLike): Conversion {
  const conversion = conversionBetween(from, to);
  if (added++ % MAX_CACHED === 0) cache.clear();
  cache.set(from, (cache.get(from) ?? new Map()).set(to, conversion));
  return conversion;
}
