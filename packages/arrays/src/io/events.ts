import type { DataArray } from '../data-array/data-array.js';
import { allocate } from '../variable/dtype.js';
import type { Events, Variable } from '../variable/variable.js';

/** The number of events in each bin of a binned Variable, in row-major order. */
export function countsOf(binned: Variable): Int32Array {
  const { begin, end } = binned.events as Events;
  return (binned.values as Int32Array).map((bin) => (end[bin] as number) - (begin[bin] as number));
}

/** Only the events that a binned view holds, bin after bin. */
export function eventsInOrder(binned: Variable): Variable | DataArray {
  const { begin, end, content } = binned.events as Events;
  const rows = allocate(
    'int32',
    countsOf(binned).reduce((total, count) => total + count, 0),
  );
  let next = 0;
  for (const bin of binned.values as Int32Array) {
    for (let row = begin[bin] as number; row < (end[bin] as number); row++) rows[next++] = row;
  }
  return content.take(content.dim, rows);
}
