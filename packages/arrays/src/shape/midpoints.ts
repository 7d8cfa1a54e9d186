import { DimensionError, DTypeError, show, VariancesError } from '../errors.js';
import { lengthOf } from '../variable/dims.js';
import { allocate, isInteger, isNumeric } from '../variable/dtype.js';
import type { RawVariable } from '../variable/raw-variable.js';
import { sliceRange } from '../variable/views.js';
import { wrap } from '../variable/wrap.js';

/** The middle of each pair of neighbours. Integers give float64; datetimes round towards the first of the pair. */
export function midpoints(x: RawVariable, dim: string = x.dim): RawVariable {
  if (x.isBinned || !(isNumeric(x.dtype) || x.dtype === 'datetime64')) {
    throw new DTypeError(
      `${x.isBinned ? 'Binned' : x.dtype} data has no midpoints. Pass dense numbers or datetimes.`,
    );
  }
  if (x.hasVariances) {
    throw new VariancesError(
      'Neighbouring midpoints would be correlated. Drop the variances first.',
    );
  }
  if (lengthOf(x, dim) < 2) {
    throw new DimensionError(
      `midpoints needs at least two values along ${show(dim)}, but got ${lengthOf(x, dim)}.`,
    );
  }
  const { shape, values: lower } = sliceRange(x, dim, { stop: -1 });
  const upper = sliceRange(x, dim, { start: 1 }).values;
  const dtype = isInteger(x.dtype) ? 'float64' : x.dtype;
  const values = allocate(dtype, lower.length);
  if (values instanceof BigInt64Array) {
    for (let i = 0; i < values.length; i++)
      values[i] = (lower[i] as bigint) + ((upper[i] as bigint) - (lower[i] as bigint)) / 2n;
  } else {
    for (let i = 0; i < values.length; i++) values[i] = Number(lower[i]) / 2 + Number(upper[i]) / 2;
  }
  return wrap({ dims: x.dims, shape, dtype, unit: x.unit, values });
}
