import { Dataset } from '../classes/dataset.js';
import { checkArguments, invalidArgument } from '../errors.js';

/**
 * A Dataset with the items and coords of both. The values are shared, not copied.
 *
 * @throws {@link CoordError} if coords of one name differ. Items of one name must be identical too.
 */
export function merge(a: Dataset, b: Dataset, ...extra: []): Dataset {
  checkArguments(extra, 0, 'merge(merge(a, b), c)');
  if (!(a instanceof Dataset)) throw invalidArgument('a Dataset to merge', a);
  return a.merge(b);
}
