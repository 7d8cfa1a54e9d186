import { asTable, dataOf } from '../data-array/raw-array.js';
import { STATISTICS } from '../reductions/statistics.js';
import { allocate, type FloatValues, isFloat } from '../variable/dtype.js';
import type { RawVariable } from '../variable/raw-variable.js';
import { broadcastTo } from '../variable/views.js';
import { wrap } from '../variable/wrap.js';
import { unionOf } from './columns.js';
import { dropRows, offsetsOf, type Packed, pack } from './packed.js';

export type BinReduction = 'sum' | 'mean' | 'min' | 'max' | 'all' | 'any';

export function binSizes(binned: RawVariable): RawVariable {
  const offsets = offsetsOf(binned);
  const values = allocate('int64', binned.size).map((_, bin) =>
    BigInt((offsets[bin + 1] as number) - (offsets[bin] as number)),
  );
  return wrap({ dims: binned.dims, shape: binned.shape, dtype: 'int64', unit: null, values });
}

/** One element per bin, from the events that are not masked. */
export function reduceBins(
  binned: RawVariable,
  reduction: BinReduction,
  skipNaN = false,
): RawVariable {
  const { dims, shape, offsets, content } = countedEvents(binned, skipNaN);
  const { values, variances } = dataOf(content);
  return STATISTICS[reduction]({ dims, shape, offsets, values, variances }, binned);
}

/** A flag for each element of `data` that is masked or, with `skipNaN`, is NaN. Undefined if none can be. */
export function excludedRows(
  masks: Iterable<RawVariable>,
  data: RawVariable,
  skipNaN: boolean,
): Uint8Array | undefined {
  const masked = unionOf([...masks].map((mask) => broadcastTo(mask, data)));
  if (!skipNaN || !isFloat(data.dtype)) return masked;
  const values = data.values as FloatValues;
  const excluded = masked?.slice() ?? allocate('bool', values.length);
  for (let row = 0; row < values.length; row++) if (Number.isNaN(values[row])) excluded[row] = 1;
  return excluded;
}

function countedEvents(binned: RawVariable, skipNaN: boolean): Packed {
  const bins = pack(binned);
  const { data, masks } = asTable(bins.content);
  const excluded = excludedRows(masks.values(), data, skipNaN);
  return excluded?.includes(1) ? dropRows({ ...bins, content: data }, excluded) : bins;
}
