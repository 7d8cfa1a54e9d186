import { average, extreme, type Statistic, total } from '../reductions/statistics.js';
import { wrap } from '../variable/create.js';
import { allocate, type FloatValues, isFloat } from '../variable/dtype.js';
import type { Variable } from '../variable/variable.js';
import { broadcastTo } from '../variable/views.js';
import { asTable, dataOf, unionOf } from './columns.js';
import { dropRows, offsetsOf, type Packed, pack } from './packed.js';

export type BinReduction = 'sum' | 'mean' | 'min' | 'max' | 'all' | 'any';

export function binSizes(binned: Variable): Variable {
  const offsets = offsetsOf(binned);
  const values = allocate('int64', binned.size).map((_, bin) =>
    BigInt((offsets[bin + 1] as number) - (offsets[bin] as number)),
  );
  return wrap({ dims: binned.dims, shape: binned.shape, dtype: 'int64', unit: null, values });
}

/** One element per bin, from the events that are not masked. */
export function reduceBins(binned: Variable, reduction: BinReduction, skipNaN = false): Variable {
  const { dims, shape, offsets, content } = countedEvents(binned, skipNaN);
  const { values, variances } = dataOf(content);
  return statisticOf(reduction)({ dims, shape, offsets, values, variances }, binned);
}

function statisticOf(reduction: BinReduction): Statistic {
  if (reduction === 'sum') return total;
  return reduction === 'mean' ? average : extreme(reduction);
}

/** The rows that a mask of the table excludes, or with `skipNaN` a NaN. */
export function excludedRows(
  masks: Iterable<Variable>,
  data: Variable,
  skipNaN: boolean,
): Uint8Array | undefined {
  const masked = unionOf([...masks].map((mask) => broadcastTo(mask, data)));
  if (!skipNaN || !isFloat(data.dtype)) return masked;
  const values = data.values as FloatValues;
  const excluded = masked?.slice() ?? allocate('bool', values.length);
  for (let row = 0; row < values.length; row++) if (Number.isNaN(values[row])) excluded[row] = 1;
  return excluded;
}

function countedEvents(binned: Variable, skipNaN: boolean): Packed {
  const bins = pack(binned);
  const { data, masks } = asTable(bins.content);
  const excluded = excludedRows(masks.values(), data, skipNaN);
  return excluded?.includes(1) ? dropRows({ ...bins, content: data }, excluded) : bins;
}
