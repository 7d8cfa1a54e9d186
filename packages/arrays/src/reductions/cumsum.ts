import type { RawData } from '../data-array/raw-array.js';
import { DTypeError } from '../errors.js';
import { mapParts } from '../shape/parts.js';
import { axisOf, volume } from '../variable/dims.js';
import {
  allocate,
  type DType,
  type FloatValues,
  isFloat,
  type Slots,
  type Values,
} from '../variable/dtype.js';
import type { RawVariable } from '../variable/raw-variable.js';
import { wrap } from '../variable/wrap.js';
import { withOwnMasks } from './reduce-dims.js';
import { storedTotal, totalDType } from './statistics.js';

/** Running totals along `dim`, or through all elements in row-major order. Masks are ignored. */
export function cumsum<T extends RawData>(x: T, dim?: string): T {
  return withOwnMasks(
    mapParts(
      x,
      (data) => runningTotals(data, dim),
      (label) => label,
    ),
  );
}

function runningTotals(data: RawVariable, dim: string | undefined): RawVariable {
  if (data.isBinned)
    throw new DTypeError('Cannot take the cumsum of binned data. Call hist() first.');
  const dtype = totalDType('cumsum', data);
  const { dims, shape, unit, values, variances } = data;
  const axis = dim === undefined ? 0 : axisOf(data, dim);
  const block = volume(shape.slice(axis));
  const lanes = dim === undefined ? 1 : volume(shape.slice(axis + 1));
  return wrap({
    dims,
    shape,
    dtype,
    unit,
    values: accumulate(values, dtype, block, lanes),
    variances: variances && (accumulate(variances, dtype, block, lanes) as FloatValues),
  });
}

/** Each block of elements interleaves `lanes` separate totals. */
function accumulate(source: Values, dtype: DType, block: number, lanes: number): Values {
  const result = allocate(dtype, source.length);
  const slots: Slots = result;
  const exact = !isFloat(dtype);
  for (let start = 0; start < source.length; start += block) {
    for (let first = start; first < start + lanes; first++) {
      let [float, whole] = [0, 0n];
      for (let i = first; i < start + block; i += lanes) {
        if (exact) whole += BigInt(source[i] as number | bigint);
        else float += source[i] as number;
        slots[i] = exact ? storedTotal(whole, dtype) : float;
      }
    }
  }
  return result;
}
