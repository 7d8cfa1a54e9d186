import { countBelow } from '../count-below.js';
import type { Span } from './store.js';

/** Caches each lane's sorted starts, so that reading a long lane span by span sorts it only once. */
const sortedStarts = new WeakMap<object, Float64Array>();

/** The rows whose start lies in the span, in order. */
export function within<Row>(rows: ReadonlyMap<number, Row> | undefined, { from, to }: Span): Row[] {
  if (!rows) return [];
  const starts = sortedStarts.get(rows) ?? new Float64Array([...rows.keys()]).sort();
  sortedStarts.set(rows, starts);
  const found: Row[] = [];
  for (const start of starts.subarray(countBelow(starts, from), countBelow(starts, to)))
    found.push(rows.get(start) as Row);
  return found;
}

/** Drops the cached order. Call it before changing the rows. */
export function forgetOrder(rows: object): void {
  sortedStarts.delete(rows);
}
