import type { RawData } from '../data-array/raw-array.js';
import { DTypeError } from '../errors.js';
import { mapParts } from '../shape/parts.js';
import { axisOf, volume } from '../variable/dims.js';
import { allocate, type DType, isFloat, type Slots, type Values } from '../variable/dtype.js';
import type { RawVariable } from '../variable/raw-variable.js';
import { mapBuffers } from '../variable/wrap.js';
import { withOwnMasks } from './reductions.js';
import { storedTotal, totalDType } from './statistics.js';

/** Running totals along `dim`, or through all elements in row-major order. Masks are ignored. */
export function cumsum<T extends RawData>(x: T, dim?: string): T {
  const totals = (data: RawVariable): RawVariable => runningTotals(data, dim);
  return withOwnMasks(mapParts(x, totals, (label) => label));
}

function runningTotals(data: RawVariable, dim: string | undefined): RawVariable {
  if (data.isBinned)
    throw new DTypeError('Cannot take the cumsum of binned data. Call hist() first.');
  const dtype = totalDType('cumsum', data);
  const { shape } = data;
  const axis = dim === undefined ? 0 : axisOf(data, dim);
  const block = volume(shape.slice(axis));
  const stride = dim === undefined ? 1 : volume(shape.slice(axis + 1));
  return mapBuffers(data, { dtype }, (buffer) => accumulate(buffer, dtype, block, stride));
}

/** Within each `block` of elements, those that lie `stride` apart belong to one running total. */
function accumulate(source: Values, dtype: DType, block: number, stride: number): Values {
  const result = allocate(dtype, source.length);
  const slots: Slots = result;
  const exact = !isFloat(dtype);
  for (let start = 0; start < source.length; start += block) {
    for (let first = start; first < start + stride; first++) {
      let [float, whole] = [0, 0n];
      for (let i = first; i < start + block; i += stride) {
        if (exact) whole += BigInt(source[i] as number | bigint);
        else float += source[i] as number;
        slots[i] = exact ? storedTotal(whole, dtype) : float;
      }
    }
  }
  return result;
}
