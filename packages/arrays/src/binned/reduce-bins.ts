import { DTypeError } from '../errors.js';
import { exactSumOf, type Numbers, sumOf, winnerOf } from '../reductions/kernels.js';
import { wrap } from '../variable/create.js';
import {
  allocate,
  type DType,
  type FloatValues,
  isFloat,
  isNumeric,
  type Slots,
  type Values,
} from '../variable/dtype.js';
import { toStored } from '../variable/elements.js';
import type { Variable } from '../variable/variable.js';
import { broadcastTo } from '../variable/views.js';
import { asTable, dataOf, unionOf } from './columns.js';
import { dropRows, offsetsOf, type Packed, pack } from './packed.js';

export type BinReduction = 'sum' | 'mean' | 'min' | 'max' | 'all' | 'any';

/** Reduces the rows from `begin` to before `end`. */
type Kernel = (begin: number, end: number) => unknown;

export function binSizes(binned: Variable): Variable {
  const offsets = offsetsOf(binned);
  const values = perBin(offsets, 'int64', (begin, end) => BigInt(end - begin));
  return wrap({ dims: binned.dims, shape: binned.shape, dtype: 'int64', unit: null, values });
}

/** One element per bin, from the events that are not masked. */
export function reduceBins(binned: Variable, reduction: BinReduction, skipNaN = false): Variable {
  const dtype = reducedDType(binned.dtype, reduction);
  const { dims, shape, offsets, content } = countedEvents(binned, skipNaN);
  const data = dataOf(content);
  const { values, variances } = data;
  const reduced = (source: Values, power: number): Values =>
    perBin(offsets, dtype, kernelOf(reduction, dtype, values as Numbers, source as Numbers, power));
  return wrap({
    dims,
    shape,
    dtype,
    unit: data.unit,
    values: reduced(values, 1),
    variances: variances && (reduced(variances, 2) as FloatValues),
  });
}

export function reducedDType(dtype: DType, reduction: BinReduction): DType {
  if (reduction === 'all' || reduction === 'any') {
    if (dtype === 'bool') return dtype;
    throw new DTypeError(
      `Cannot take ${reduction} of ${dtype} data. Make it bool, as with a comparison.`,
    );
  }
  if ((reduction === 'min' || reduction === 'max') && dtype !== 'string') return dtype;
  if (!isNumeric(dtype) && dtype !== 'bool') {
    throw new DTypeError(
      `Cannot take the ${reduction} of ${dtype} data. Use numbers as the data, and make this a coord.`,
    );
  }
  if (reduction === 'mean') return isFloat(dtype) ? dtype : 'float64';
  return dtype === 'bool' ? 'int64' : dtype;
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

function perBin(offsets: Int32Array, dtype: DType, kernel: Kernel): Values {
  const result = allocate(dtype, offsets.length - 1);
  for (let bin = 0; bin < result.length; bin++) {
    (result as Slots)[bin] = kernel(offsets[bin] as number, offsets[bin + 1] as number);
  }
  return result;
}

/** `source` is the values, with `power` 1, or the variances, with `power` 2. */
function kernelOf(
  reduction: BinReduction,
  dtype: DType,
  values: Numbers,
  source: Numbers,
  power: number,
): Kernel {
  const isExact = !(source instanceof Float64Array || source instanceof Float32Array);
  const total = (begin: number, end: number): number | bigint =>
    isExact ? exactSumOf(source, begin, end) : sumOf(source, begin, end);
  if (reduction === 'sum')
    return isExact ? (begin, end) => toStored(total(begin, end), dtype) : total;
  if (reduction === 'mean')
    return (begin, end) => Number(total(begin, end)) / (end - begin) ** power;
  const largest = reduction === 'max' || reduction === 'any';
  const empty = emptyExtreme(dtype, largest);
  return (begin, end) => (begin === end ? empty : source[winnerOf(values, begin, end, largest)]);
}

/** NaN for floats, and otherwise the element that any other would beat. */
function emptyExtreme(dtype: DType, largest: boolean): number | bigint {
  if (isFloat(dtype)) return Number.NaN;
  if (dtype === 'bool') return largest ? 0 : 1;
  if (dtype === 'int32') return largest ? -(2 ** 31) : 2 ** 31 - 1;
  return largest ? -(2n ** 63n) : 2n ** 63n - 1n;
}
