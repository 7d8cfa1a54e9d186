import { dataOf, type RawData } from '../data-array/raw-array.js';
import { DTypeError } from '../errors.js';
import { copyDense } from '../variable/contents.js';
import { type Shaped, showSizes } from '../variable/dims.js';
import { allocate } from '../variable/dtype.js';
import type { Events, RawVariable } from '../variable/raw-variable.js';
import { binNumbers, broadcastTo, view } from '../variable/views.js';
import { wrapBinned } from '../variable/wrap.js';
import { mapColumns, refill, takeRows } from './columns.js';

/** Bins in row-major order with no gaps: bin `i` has the rows from `offsets[i]` to the next offset. */
export interface Packed extends Shaped {
  readonly offsets: Int32Array;
  readonly content: RawData;
}

export function eventsOf(x: RawVariable): Events {
  if (x.events) return x.events;
  throw new DTypeError(`The data ${showSizes(x)} is not binned. Call bin() or group() first.`);
}

export function offsetsOf(binned: RawVariable): Int32Array {
  const { begin, end } = eventsOf(binned);
  const bins = binNumbers(binned).values as Int32Array;
  const offsets = allocate('int32', bins.length + 1);
  let total = 0;
  bins.forEach((bin, at) => {
    total += (end[bin] as number) - (begin[bin] as number);
    offsets[at + 1] = total;
  });
  // A broadcast can repeat more events than offsets can count; this raises the usual error.
  if (total !== offsets.at(-1)) allocate('int32', total);
  return offsets;
}

/** The table's row for each event, bin after bin. */
export function rowsOf(binned: RawVariable, offsets: Int32Array): Int32Array {
  const { begin } = eventsOf(binned);
  const rows = allocate('int32', offsets.at(-1) as number);
  (binNumbers(binned).values as Int32Array).forEach((bin, at) => {
    const shift = (begin[bin] as number) - (offsets[at] as number);
    for (let row = offsets[at] as number; row < (offsets[at + 1] as number); row++) {
      rows[row] = row + shift;
    }
  });
  return rows;
}

/** The events of `binned`, bin after bin. Without `copy`, a table that already has that order is shared. */
export function pack(
  binned: RawVariable,
  { copy = false }: { readonly copy?: boolean } = {},
): Packed {
  const { dims, shape } = binned;
  const { begin, content } = eventsOf(binned);
  const offsets = offsetsOf(binned);
  const isPacked =
    offsets.at(-1) === dataOf(content).size &&
    (binNumbers(binned).values as Int32Array).every((bin, at) => begin[bin] === offsets[at]);
  if (isPacked && !copy) return { dims, shape, offsets, content };
  const rows = rowsOf(binned, offsets);
  return { dims, shape, offsets, content: mapColumns(content, (column) => takeRows(column, rows)) };
}

export function unpack({ dims, shape, offsets, content }: Packed): RawVariable {
  return wrapBinned({
    dims,
    shape,
    begin: offsets.subarray(0, -1),
    end: offsets.subarray(1),
    content,
  });
}

/** A copy with a table of its own, holding only the events that the view sees. */
export function compactBins(binned: RawVariable): RawVariable {
  return unpack(pack(binned, { copy: true }));
}

export function copyVariable(x: RawVariable, deep = true): RawVariable {
  if (!deep) return view(x);
  return x.isBinned ? compactBins(x) : copyDense(x);
}

/** A column that repeats each bin's element of `dense` for each of its events. */
export function repeatPerEvent(dense: RawVariable, bins: Packed): RawVariable {
  const { offsets, content } = bins;
  const length = offsets.at(-1) as number;
  return refill(broadcastTo(dense, bins), dataOf(content).dim, length, (target, source) => {
    for (let bin = 0; bin < source.length; bin++) {
      (target as Float64Array).fill(source[bin] as number, offsets[bin], offsets[bin + 1]);
    }
  });
}
