import { asDataArray, asVariable, DataArray, RAW, Variable } from '../classes/arrays.js';
import type { Dataset } from '../classes/dataset.js';
import { invalidArgument, readOptions } from '../errors.js';
import { withOwnMasks } from '../reductions/reductions.js';
import { mapParts } from '../shape/parts.js';
import { checkSharedOptions } from '../shared-options.js';
import type { Element } from '../variable/dtype.js';
import { nestedDTypeOf } from '../variable/elements.js';
import { type RawVariable, spatialOf } from '../variable/raw-variable.js';
import { type FillOptions, full, ones, zeros } from './create.js';

type Model = Variable | DataArray | Dataset;

function variableLike(model: RawVariable, fill: (options: FillOptions) => Variable): Variable {
  const spatial = spatialOf(model);
  if (spatial) return asVariable(spatial.byComponent([model], (part) => variableLike(part, fill)));
  const { dims, shape, unit, dtype, hasVariances } = model;
  return fill({ dims, shape, unit, dtype, withVariances: hasVariances });
}

function like<T extends Model>(model: T, fill: (options: FillOptions) => Variable): T {
  if (!nestedDTypeOf(model)) throw invalidArgument('an array or a Dataset as the model', model);
  if (!(model instanceof Variable || model instanceof DataArray))
    return model.map((item) => like(item, fill)) as T;
  const data = variableLike(model instanceof Variable ? model : (model as DataArray).data, fill);
  if (model instanceof Variable) return data as T;
  const labelled = mapParts(
    (model as DataArray)[RAW],
    () => data,
    (label) => label,
  );
  return asDataArray(withOwnMasks(labelled)) as T;
}

/**
 * {@link zeros} with the sizes, unit and dtype of `model`, and variances of 0 if it has any.
 * A DataArray or Dataset gives its own kind, with its coords and a copy of its masks.
 */
export function zerosLike<T extends Model>(model: T, ...extra: []): T {
  readOptions('zerosLike', extra.at(0), []);
  return like(model, zeros);
}

/** As {@link zerosLike}, with ones as the values and as any variances. */
export function onesLike<T extends Model>(model: T, ...extra: []): T {
  readOptions('onesLike', extra.at(0), []);
  return like(model, ones);
}

/** An array to be filled later. It starts as {@link zerosLike} does. */
export function emptyLike<T extends Model>(model: T, ...extra: []): T {
  readOptions('emptyLike', extra.at(0), []);
  return like(model, zeros);
}

/** As {@link zerosLike}, with `value` in every element. It has variances only if `variance` is given. */
export function fullLike<T extends Model>(
  model: T,
  value: Element,
  options: { readonly variance?: number } = {},
): T {
  const misleading = ['unit', 'dtype'];
  checkSharedOptions('fullLike', options, ['variance'], { misleading });
  return like(model, (shaped) =>
    full({ ...shaped, withVariances: false, value, variance: options.variance }),
  );
}
