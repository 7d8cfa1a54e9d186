import { bin, group } from '../binning/bin.js';
import { hist } from '../binning/hist.js';
import type { BinningOptions } from '../binning/plan.js';
import { rebin } from '../binning/rebin.js';
import { entriesOf, type Named } from '../data-array/label-maps.js';
import type { RawArray } from '../data-array/raw-array.js';
import type { ConversionOptions } from '../elementwise/convert.js';
import { assign, inPlace, type MaskMode } from '../elementwise/in-place.js';
import {
  type BinaryName,
  binary,
  copyWithoutVariances,
  type InPlaceName,
  to,
  unary,
} from '../elementwise/operations.js';
import type { UnaryName } from '../elementwise/unary.js';
import { type ReductionName, reduceByName } from '../reductions/reductions.js';
import { type FlattenOptions, flatten } from '../shape/flatten.js';
import { broadcast, fold, type Renames, rename, renameDims, transpose } from '../shape/reshape.js';
import { squeeze } from '../shape/slice.js';
import { filter, take } from '../shape/take.js';
import type { Sizes } from '../variable/dims.js';
import type { RawVariable } from '../variable/raw-variable.js';
import type { Edges, GroupKey, Indices } from './arguments.js';
import type { Variable } from './arrays.js';
import { Elementwise } from './elementwise.js';

/** What is done to the data of the receiver and of the operand. */
export type DataOperation<Result = RawVariable> = (data: RawVariable, other: RawVariable) => Result;

/**
 * The methods that DataArray and Dataset share. A Dataset runs them on every item.
 * In arithmetic, aligned coords must be identical on both sides, and masks of one name are ORed.
 * Masks never change the values.
 */
export abstract class Container<Self, Other> extends Elementwise<Self, Other> {
  protected abstract mapArrays(change: (array: RawArray) => RawArray): Self;
  protected abstract elementwise(operate: DataOperation, ...other: [] | [Other]): Self;
  protected abstract inPlace(operate: DataOperation<void>, other: Other, masks: MaskMode): this;

  /** A shallow copy with these coords added or replaced. */
  assignCoords(coords: Named<Variable>): Self {
    return this.mapArrays((x) => x.with({ coords: [...x.coords, ...entriesOf(coords)] }));
  }

  /** A shallow copy without these coords, which must exist. */
  dropCoords(names: string | readonly string[]): Self {
    return this.mapArrays((x) => x.with({ coords: x.coords.without(names) }));
  }

  /** A copy of the elements at these indices along `dim`. Bin edges along `dim` are dropped. */
  take(dim: string, indices: Indices): Self {
    return this.mapArrays((x) => take(x, dim, indices));
  }

  /** A copy of the elements where a 1-D bool Variable is true. Bin edges along its dim are dropped. */
  filter(condition: Variable): Self {
    return this.mapArrays((x) => filter(x, condition));
  }

  /** A view with `dim` split into several, as in `fold('time', { day: -1, hour: 24 })`. One size may be -1. */
  fold(dim: string, sizes: Sizes): Self {
    return this.mapArrays((x) => fold(x, dim, sizes));
  }

  /** Merges adjacent dims into one. Coords and masks are repeated to fit, and bin edges that leave gaps are dropped. */
  flatten(options: FlattenOptions): Self {
    return this.mapArrays((x) => flatten(x, options));
  }

  /** A view with the dims in this order, by default reversed. */
  transpose(dims?: readonly string[]): Self {
    return this.mapArrays((x) => transpose(x, dims));
  }

  /** A read-only view of the data, repeated to fill `sizes`. */
  broadcast(sizes: Sizes): Self {
    return this.mapArrays((x) => broadcast(x, sizes));
  }

  /** A view without these dims, which must have length 1. By default all such dims go. */
  squeeze(dim?: string | readonly string[]): Self {
    return this.mapArrays((x) => squeeze(x, dim));
  }

  /** A view with dims renamed, as in `{ old: 'new' }`. Coords keep their names. */
  renameDims(names: Renames): Self {
    return this.mapArrays((x) => renameDims(x, names));
  }

  /** Like `renameDims`, and also renames the coords that have those names. */
  rename(names: Renames): Self {
    return this.mapArrays((x) => rename(x, names));
  }

  /** A histogram: sums the unmasked values into bins [lo, hi). With no edges, it sums each bin of binned data. */
  hist(edges?: Edges, options?: BinningOptions): Self {
    return this.mapArrays((x) => hist(x, false, edges, options));
  }

  /** Like `hist`, but skips NaN. */
  nanHist(edges?: Edges, options?: BinningOptions): Self {
    return this.mapArrays((x) => hist(x, true, edges, options));
  }

  /** Sorts the elements into bins [lo, hi) without summing them. Each bin keeps its elements as events: see `bins`. */
  bin(edges: Edges, options?: BinningOptions): Self {
    return this.mapArrays((x) => bin(x, edges, options));
  }

  /** Like `bin`, with one bin for each distinct value of a coord, such as a product's name. */
  group(keys: GroupKey | readonly GroupKey[], options?: BinningOptions): Self {
    return this.mapArrays((x) => group(x, keys, options));
  }

  /** Moves a histogram to new edges. Each old bin is shared among the new bins in proportion to their overlap. */
  rebin(edges: Edges): Self {
    return this.mapArrays((x) => rebin(x, edges));
  }

  /** Converts the unit or the dtype of the data. */
  to(options: ConversionOptions): Self {
    return this.elementwise((data) => to(data, options));
  }

  /** A copy of the data without its variances, with the same coords and masks. */
  withoutVariances(): Self {
    return this.elementwise(copyWithoutVariances);
  }

  /** Overwrites the values and masks with those of `source`, also for every view of them. Aligned coords must match. */
  assign(source: Other): this {
    return this.inPlace(assign, source, 'overwrite');
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }

  protected applyReduction(name: ReductionName, args: readonly unknown[]): Self {
    return this.mapArrays((x) => reduceByName(name, x, args));
  }

  protected applyUnary(name: UnaryName): Self {
    return this.elementwise((data) => unary(name, data));
  }

  protected applyBinary(name: BinaryName, other: Other): Self {
    return this.elementwise((a, b) => binary(name, a, b), other);
  }

  protected applyInPlace(name: InPlaceName, other: Other): this {
    return this.inPlace((a, b) => inPlace(name, a, b), other, 'or');
  }
}
