import type { DataArray } from '../../classes/arrays.js';
import { ArrayError, BinEdgeError, DTypeError, show, VariancesError } from '../../errors.js';
import { isNumeric } from '../../variable/dtype.js';
import { toValues } from '../../variable/elements.js';
import type { RawVariable } from '../../variable/raw-variable.js';
import { wrapAlong } from '../../variable/wrap.js';
import { readTable } from '../table.js';

/** The unmasked points of a fit. */
export interface Points {
  readonly x: RawVariable;
  readonly y: Float64Array;
  /** Standard deviations, or ones for data without variances. */
  readonly sigma: Float64Array;
}

export function readPoints(source: DataArray): Points {
  const { data, coord, isEdges, unmasked } = readTable(source, 'curveFit');
  if (isEdges)
    throw new BinEdgeError(
      `Cannot fit over the bin edges ${show(data.dim)}. Replace them with their midpoints.`,
    );
  if (!isNumeric(data.dtype))
    throw new DTypeError(`Cannot fit ${data.dtype} data. Convert it to float64.`);
  const { values, variances } = data;
  const keys = coord.values;
  for (const i of unmasked) {
    const unusable = [keys[i], values[i]].find(
      (value) => typeof value === 'number' && !Number.isFinite(value),
    );
    if (unusable !== undefined)
      throw new ArrayError(`Cannot fit ${unusable} at position ${i}. Mask that point.`);
    if (variances && !((variances[i] as number) > 0)) {
      throw new VariancesError(
        `The variance ${variances[i]} at position ${i} gives no weight. Mask that point, or make it positive.`,
      );
    }
  }
  const dtype = coord.dtype === 'float32' ? 'float64' : coord.dtype;
  const kept = toValues(
    unmasked.map((i) => keys[i]),
    dtype,
  );
  return {
    x: wrapAlong(data.dim, { dtype, unit: coord.unit, values: kept }),
    y: Float64Array.from(unmasked, (i) => Number(values[i])),
    sigma: Float64Array.from(unmasked, (i) => Math.sqrt(variances?.[i] ?? 1)),
  };
}
