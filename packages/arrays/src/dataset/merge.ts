import { joinCoords } from '../data-array/combine.js';
import { sameEntries } from '../data-array/variable-map.js';
import { ArrayError, invalidArgument, show } from '../errors.js';
import { Dataset } from './dataset.js';

/**
 * The items and coords of both Datasets, sharing their buffers.
 *
 * @throws {@link CoordError} if coords of one name differ. Items of one name must be identical too.
 */
export function merge(a: Dataset, b: Dataset): Dataset {
  for (const side of [a, b])
    if (!(side instanceof Dataset)) throw invalidArgument('a Dataset to merge', side);
  const [base, added] = a.size > 0 ? [a, b] : [b, a];
  const merged = base.copy({ deep: false });
  for (const [name, item] of added) {
    const own = base.has(name) ? base.get(name) : undefined;
    if (own && !(own.data.identical(item.data) && sameEntries(own.masks, item.masks))) {
      throw new ArrayError(
        `Both Datasets have an item ${show(name)}, and they differ. Rename or delete one.`,
      );
    }
    merged.set(name, item);
  }
  for (const [name, coord] of joinCoords([merged.coords, added.coords]))
    merged.coords.set(name, coord);
  return merged;
}
