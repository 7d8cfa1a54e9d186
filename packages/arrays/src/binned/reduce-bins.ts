import { asTable } from '../data-array/raw-array.js';
import { groupsOf } from '../reductions/groups.js';
import { STATISTICS } from '../reductions/statistics.js';
import { allocate } from '../variable/dtype.js';
import type { RawVariable } from '../variable/raw-variable.js';
import { wrap } from '../variable/wrap.js';
import { excludedRows } from './columns.js';
import { offsetsOf, pack, unpack } from './packed.js';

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
  const bins = pack(binned);
  const { data, masks } = asTable(bins.content);
  // With nothing to skip, the packed events are already grouped, and need no copy.
  const groups = excludedRows(masks.values(), data, skipNaN)?.includes(1)
    ? groupsOf(unpack(bins), [], [], skipNaN)
    : { ...bins, values: data.values, variances: data.variances };
  return STATISTICS[reduction](groups, binned);
}
