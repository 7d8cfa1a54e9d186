import type { Unit } from '@wellhead/units';
import { transformCoords } from '../analysis/index.js';
import { dataOf } from '../binned/columns.js';
import { Bins } from '../binned/index.js';
import { bin, group, hist, nanHist, rebin } from '../binning/index.js';
import { DimensionError, DTypeError, ReadOnlyError, show } from '../errors.js';
import { type DataArrayJSON, toJSON, toRows, toText } from '../io/index.js';
import { type ReductionName, reduceByName } from '../reductions/index.js';
import { type FlattenOptions, flatten } from '../shape/flatten.js';
import { mapParts } from '../shape/parts.js';
import { broadcast, fold, type Renames, rename, renameDims, transpose } from '../shape/reshape.js';
import { type Label, type LabelRange, sel } from '../shape/sel.js';
import { slice, squeeze } from '../shape/slice.js';
import { type SortOptions, sort } from '../shape/sort.js';
import { filter, type Indices, take } from '../shape/take.js';
import { type Sizes, showSizes } from '../variable/dims.js';
import type { DType, Element, FloatValues, Values, ValuesOf } from '../variable/dtype.js';
import { Variable } from '../variable/variable.js';
import type { Range } from '../variable/views.js';
import { combine, planLabelUpdate } from './combine.js';
import { Container, type DataOperation, type MaskMode } from './container.js';
import { Coords, entriesOf, Masks, type Named, sameEntries, sameSizes } from './variable-map.js';

/** The key of {@link Links}, which callers of the package cannot name. */
export const LINKS: unique symbol = Symbol('links');

/** Ties an array to the whole that it is a slice or an item of. */
interface Links {
  readonly coords: Map<string, Variable>;
  /** Why the coords are read-only, and what to do instead. */
  readonly lock: string;
  readonly isSlice: boolean;
}

/** The argument of `new DataArray`. Buffers are shared, not copied. */
export interface DataArrayParts {
  readonly data: Variable;
  readonly coords?: Named<Variable> | undefined;
  readonly masks?: Named<Variable> | undefined;
  readonly name?: string | undefined;
  readonly [LINKS]?: Links;
}

/** The other side of an operation on a DataArray. A plain number is dimensionless. */
export type DataArrayOperand = DataArray | Variable | Element;

/** The parameters of a function after its receiver. */
export type Rest<F> = F extends (receiver: never, ...rest: infer R) => unknown ? R : never;

/**
 * A Variable with named coords and masks.
 *
 * @example
 * new DataArray({
 *   data: array({ dims: ['hour'], values: [80, 95], unit: 'EUR/MWh' }),
 *   coords: { hour: array({ dims: ['hour'], values: [0, 1, 2], unit: 'h' }) },
 * });
 */
export class DataArray extends Container<DataArray, DataArrayOperand> {
  /** A title for tables, empty by default. */
  name: string;
  readonly coords: Coords;
  readonly masks: Masks;
  #data: Variable;
  readonly #sliceLock: string | undefined;

  constructor(parts: DataArrayParts) {
    super();
    this.#data = requireVariable(parts?.data);
    const { name = '', [LINKS]: links } = parts;
    const { dims, shape } = this.#data;
    this.name = name;
    this.#sliceLock = links?.isSlice ? links.lock : undefined;
    this.coords = new Coords({ dims, shape }, links?.coords, links?.lock);
    for (const [key, coord] of entriesOf(parts.coords)) this.coords.set(key, coord);
    const masks = new Map<string, Variable>();
    const checked = new Masks({ dims, shape }, masks);
    for (const [key, mask] of entriesOf(parts.masks)) checked.set(key, mask);
    this.masks = this.#sliceLock ? new Masks({ dims, shape }, masks, this.#sliceLock) : checked;
  }

  /** The values. It can be replaced by a Variable of the same sizes, except in a slice. */
  get data(): Variable {
    return this.#data;
  }

  set data(data: Variable) {
    if (data === this.#data) return;
    if (this.#sliceLock)
      throw new ReadOnlyError(
        `Cannot replace the data: ${this.#sliceLock} To write through, use assign.`,
      );
    if (!sameSizes(this, requireVariable(data))) {
      throw new DimensionError(
        `Cannot replace data of ${showSizes(this)} with ${showSizes(data)}. Make a new DataArray.`,
      );
    }
    this.#data = data;
  }

  /** The names of the dims, outermost first. */
  get dims(): readonly string[] {
    return this.#data.dims;
  }

  /** The length of each dim. */
  get shape(): readonly number[] {
    return this.#data.shape;
  }

  /** The length of each dim, by name. */
  get sizes(): Sizes {
    return this.#data.sizes;
  }

  /** The number of dims. */
  get ndim(): number {
    return this.#data.ndim;
  }

  /** The number of elements, or of bins. */
  get size(): number {
    return this.#data.size;
  }

  /** The only dim of 1-D data. */
  get dim(): string {
    return this.#data.dim;
  }

  /** The type of the elements, or of the events. */
  get dtype(): DType {
    return this.#data.dtype;
  }

  /** The unit, or `null` for none. */
  get unit(): Unit | null {
    return this.#data.unit;
  }

  /** True if each element is a list of events. */
  get isBinned(): boolean {
    return this.#data.isBinned;
  }

  /** True if the elements, or the events, have variances. */
  get hasVariances(): boolean {
    return this.#data.hasVariances;
  }

  /** The `values` of the data, masked ones included. */
  get values(): Values {
    return this.#data.values;
  }

  /** `values` with the type of `dtype`. Other dtypes are cast, into a copy. */
  valuesAs<D extends DType>(dtype: D): ValuesOf[D] {
    return this.#data.valuesAs(dtype);
  }

  /** The `variances` of the data. */
  get variances(): FloatValues | undefined {
    return this.#data.variances;
  }

  /** The element of data with no dims. */
  get value(): Element {
    return this.#data.value;
  }

  /** The variance of data with no dims. */
  get variance(): number | undefined {
    return this.#data.variance;
  }

  /** The events of binned data. */
  get bins(): Bins<DataArray> {
    return new Bins<DataArray>(this);
  }

  /** A writable copy. With `deep: false` it has its own maps, but shares all buffers. */
  copy({ deep = true }: { readonly deep?: boolean } = {}): DataArray {
    return mapParts(this, (part) => part.copy({ deep }));
  }

  /** True if data, coords, their alignment and masks are the same. Names are not compared. */
  identical(other: unknown): boolean {
    return (
      other instanceof DataArray &&
      this.data.identical(other.data) &&
      sameEntries(this.coords, other.coords) &&
      sameEntries(this.masks, other.masks)
    );
  }

  /** A shallow copy with these coords added or replaced. */
  assignCoords(coords: Named<Variable>): DataArray {
    return this.#with([...this.coords, ...entriesOf(coords)], this.masks);
  }

  /** A shallow copy with these masks added or replaced. */
  assignMasks(masks: Named<Variable>): DataArray {
    return this.#with(this.coords, [...this.masks, ...entriesOf(masks)]);
  }

  /** A shallow copy without these coords, which must exist. */
  dropCoords(names: string | readonly string[]): DataArray {
    return this.#with(without(this.coords, names), this.masks);
  }

  /** A shallow copy without these masks, which must exist. */
  dropMasks(names: string | readonly string[]): DataArray {
    return this.#with(this.coords, without(this.masks, names));
  }

  /** A view by position. A point drops the dim and unaligns its coords. In 1-D, `dim` is optional. */
  slice(...args: [at: number | Range] | [dim: string, at: number | Range]): DataArray {
    return args.length === 1 ? slice(this, this.dim, args[0]) : slice(this, ...args);
  }

  /** A view by the labels of a 1-D coord: one exact match or the bin that holds it, or a range without its stop. */
  sel(name: string, at: Label | LabelRange): DataArray {
    return sel(this, name, at);
  }

  /** A copy of the given positions. Edges along `dim` are dropped. */
  take(dim: string, indices: Indices): DataArray {
    return take(this, dim, indices);
  }

  /** A copy of the positions where a 1-D bool Variable is true. Edges along its dim are dropped. */
  filter(condition: Variable): DataArray {
    return filter(this, condition);
  }

  /** A copy in the order of a coord or a 1-D Variable. Ties keep their order. */
  sort(key: string | Variable, options?: SortOptions): DataArray {
    return sort(this, key, options);
  }

  /** A view with `dim` split into `sizes`, of which one may be -1. */
  fold(dim: string, sizes: Sizes): DataArray {
    return fold(this, dim, sizes);
  }

  /** Merges adjacent dims. Coords and masks are repeated, and edges that do not join up are dropped. */
  flatten(options: FlattenOptions): DataArray {
    return flatten(this, options);
  }

  /** A view with the dims in this order, by default reversed. */
  transpose(dims?: readonly string[]): DataArray {
    return transpose(this, dims);
  }

  /** A read-only view of the data, repeated to fill `sizes`. */
  broadcast(sizes: Sizes): DataArray {
    return broadcast(this, sizes);
  }

  /** A view without these dims of length 1, by default all of them. */
  squeeze(dim?: string | readonly string[]): DataArray {
    return squeeze(this, dim);
  }

  /** A view with dims renamed. Coords keep their names. */
  renameDims(names: Renames): DataArray {
    return renameDims(this, names);
  }

  /** A view with dims renamed, and the coords of those names too. */
  rename(names: Renames): DataArray {
    return rename(this, names);
  }

  /** Sums what is not masked into bins, each [lo, hi). With no edges it sums the existing bins. */
  hist(...args: Rest<typeof hist>): DataArray {
    return hist(this, ...args);
  }

  /** `hist` that skips NaN. */
  nanHist(...args: Rest<typeof nanHist>): DataArray {
    return nanHist(this, ...args);
  }

  /** Sorts events into bins, each [lo, hi), and keeps them. */
  bin(...args: Rest<typeof bin>): DataArray {
    return bin(this, ...args);
  }

  /** Sorts events into one bin per label. */
  group(...args: Rest<typeof group>): DataArray {
    return group(this, ...args);
  }

  /** Shares a histogram among new bins, by their overlap with the old. */
  rebin(...args: Rest<typeof rebin>): DataArray {
    return rebin(this, ...args);
  }

  /** Computes new coords from a graph of rules. The data is shared. */
  transformCoords(...args: Rest<typeof transformCoords>): DataArray {
    return transformCoords(this, ...args);
  }

  /** The form that `fromJSON` reads. */
  toJSON(): DataArrayJSON {
    return toJSON(this);
  }

  /** One plain object per element. */
  toRows(...args: Rest<typeof toRows>): ReturnType<typeof toRows> {
    return toRows(this, ...args);
  }

  /** A text table. */
  override toString(...args: Rest<typeof toText>): string {
    return toText(this, ...args);
  }

  protected applyReduction(name: ReductionName, args: readonly unknown[]): DataArray {
    return reduceByName<DataArray>(name, this, args);
  }

  protected elementwise(operate: DataOperation, ...other: [] | [DataArrayOperand]): DataArray {
    return combine([this, ...other], operate);
  }

  protected inPlace(operate: DataOperation, other: DataArrayOperand, masks: MaskMode): this {
    const updateLabels = planLabelUpdate(this, other, masks);
    operate(this.#data, dataOf(other) as Variable);
    updateLabels();
    return this;
  }

  #with(coords: Named<Variable>, masks: Named<Variable>): DataArray {
    return new DataArray({ data: this.#data, coords, masks, name: this.name });
  }
}

function requireVariable(data: unknown): Variable {
  if (data instanceof Variable) return data;
  throw new DTypeError(
    `The data must be a Variable, but got ${show(data)}. Make one with array() or scalar().`,
  );
}

function without(labels: Coords | Masks, names: string | readonly string[]): [string, Variable][] {
  const dropped = [names].flat();
  for (const name of dropped) labels.get(name);
  return [...labels].filter(([name]) => !dropped.includes(name));
}
