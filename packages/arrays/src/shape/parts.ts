import { RawArray, type RawData } from '../data-array/raw-array.js';
import type { Shaped } from '../variable/dims.js';
import type { RawVariable } from '../variable/raw-variable.js';
import { withAligned } from '../variable/views.js';

/**
 * Applies `changeData` to the data, and `changeLabel` to each coord and mask. Returning `undefined`
 * drops that one.
 */
export function mapParts<T extends RawData>(
  x: T,
  changeData: (data: RawVariable) => RawVariable,
  changeLabel: (label: RawVariable) => RawVariable | undefined = changeData,
): T {
  if (!(x instanceof RawArray)) return changeData(x) as T;
  const result = new RawArray({ data: changeData(x.data), name: x.name });
  for (const role of ['coords', 'masks'] as const) {
    for (const [name, label] of x[role]) {
      const changed = changeLabel(label);
      if (changed) result[role].set(name, withAligned(changed, label.aligned));
    }
  }
  return result as T;
}

/** Dims and shape from pairs. Unlike an object, pairs keep the order of dims with names such as "1". */
export function shapedFrom(sizes: Iterable<readonly [string, number]>): Shaped {
  const pairs = [...sizes];
  return { dims: pairs.map(([dim]) => dim), shape: pairs.map(([, length]) => length) };
}
