import { DataArray } from '../data-array/data-array.js';
import type { Shaped } from '../variable/dims.js';
import type { Variable } from '../variable/variable.js';
import { withAligned } from '../variable/views.js';

/** Either kind of array. Shape operations return the kind that they are given. */
export type Labelled = Variable | DataArray;

/** Applies `changeData` to the data and `changeLabel` to each coord and mask, which `undefined` drops. */
export function mapParts<T extends Labelled>(
  x: T,
  changeData: (data: Variable) => Variable,
  changeLabel: (label: Variable) => Variable | undefined = changeData,
): T {
  if (!(x instanceof DataArray)) return changeData(x) as T;
  const result = new DataArray({ data: changeData(x.data), name: x.name });
  for (const role of ['coords', 'masks'] as const) {
    for (const [name, label] of x[role]) {
      const changed = changeLabel(label);
      if (changed) result[role].set(name, withAligned(changed, label.aligned));
    }
  }
  return result as T;
}

/** Unlike `sizes`, pairs keep the order of dims with names such as "1". */
export function shapedFrom(sizes: Iterable<readonly [string, number]>): Shaped {
  const pairs = [...sizes];
  return { dims: pairs.map(([dim]) => dim), shape: pairs.map(([, length]) => length) };
}
