import type { Unit, UnitLike } from '@wellhead/units';
import { Bins, compactBins } from '../binned/index.js';
import { DataArray } from '../data-array/data-array.js';
import type { ConversionOptions } from '../elementwise/convert.js';
import { assign, inPlace, setUnit } from '../elementwise/in-place.js';
import { Elementwise } from '../elementwise/methods.js';
import type { BinaryName, InPlaceName, UnaryName } from '../elementwise/names.js';
import { binary, type Operand, overElements, to, unary } from '../elementwise/operations.js';
import { DimensionError, DTypeError } from '../errors.js';
import {
  type BinnedJSON,
  type TextOptions,
  toJSON,
  toText,
  type VariableJSON,
} from '../io/index.js';
import type { Layout } from '../loop/strided.js';
import { type ReductionName, reduceByName } from '../reductions/index.js';
import { type FlattenOptions, flatten } from '../shape/flatten.js';
import { midpoints } from '../shape/midpoints.js';
import { slice } from '../shape/slice.js';
import { type SortOptions, sort } from '../shape/sort.js';
import { filter, type Indices, take } from '../shape/take.js';
import {
  copyDense,
  eventData,
  flatOf,
  setValues,
  setVariances,
  withoutVariances,
} from './contents.js';
import { type Shaped, type Sizes, showSizes, volume } from './dims.js';
import type { DType, Element, FloatValues, Values, ValuesOf } from './dtype.js';
import type { NestedValues } from './elements.js';
import { identical } from './identical.js';
import { readUnit } from './units.js';
import { broadcast, fold, type Range, renameDims, squeeze, transpose, view } from './views.js';

/** What all views of one array share. */
export interface Storage {
  readonly dtype: DType;
  readonly values: Values;
  variances: FloatValues | undefined;
  unit: Unit | null;
}

/** Bin number `i` holds the rows `begin[i]` to before `end[i]` of the 1-D `content`. */
export interface Events {
  readonly begin: Int32Array;
  readonly end: Int32Array;
  readonly content: Variable | DataArray;
}

export interface VariableParts extends Shaped, Layout {
  readonly storage: Storage;
  readonly aligned: boolean;
  readonly readonly: boolean;
  readonly events: Events | undefined;
}

/** An array with named dims, a unit and optional variances. Make one with `array` or `scalar`. */
export class Variable extends Elementwise<Variable, Operand, DataArray> {
  /** The names of the dims, outermost first. */
  readonly dims: readonly string[];
  /** The length of each dim. */
  readonly shape: readonly number[];
  /** False for a coord that operations do not compare, such as that of a point slice. */
  readonly aligned: boolean;
  /** True for a view that refuses writes, such as a broadcast. */
  readonly readonly: boolean;
  /** @internal */
  readonly strides: readonly number[];
  /** @internal */
  readonly offset: number;
  /** @internal For binned data it holds int32 bin numbers. */
  readonly storage: Storage;
  /** @internal */
  readonly events: Events | undefined;

  /** Not for callers: use `array` or `scalar`. */
  constructor(parts: VariableParts) {
    super();
    this.dims = Object.freeze([...parts.dims]);
    this.shape = Object.freeze([...parts.shape]);
    this.aligned = parts.aligned;
    this.readonly = parts.readonly;
    this.strides = parts.strides;
    this.offset = parts.offset;
    this.storage = parts.storage;
    this.events = parts.events;
  }

  /** The length of each dim, by name. */
  get sizes(): Sizes {
    return Object.fromEntries(this.dims.map((dim, axis) => [dim, this.shape[axis] as number]));
  }

  /** The number of dims. */
  get ndim(): number {
    return this.dims.length;
  }

  /** The number of elements, or of bins. */
  get size(): number {
    return volume(this.shape);
  }

  /** The only dim of a 1-D Variable. */
  get dim(): string {
    if (this.ndim === 1) return this.dims[0] as string;
    throw new DimensionError(`Expected exactly one dim, but got ${showSizes(this)}. Name the dim.`);
  }

  /** True if each element is a list of events. */
  get isBinned(): boolean {
    return this.events !== undefined;
  }

  /** The type of the elements, or of the events. */
  get dtype(): DType {
    return this.#elements.dtype;
  }

  /** True if the elements, or the events, have variances. */
  get hasVariances(): boolean {
    return this.#elements.variances !== undefined;
  }

  /** The unit, or `null` for none. Setting it relabels the values; `to` converts them. */
  get unit(): Unit | null {
    return this.#elements.unit;
  }

  set unit(unit: UnitLike | null) {
    setUnit(this, readUnit(unit));
  }

  /**
   * The elements, flat and row-major, with bools as 0 and 1. Contiguous numbers are the live buffer
   * and other views give a copy, so write by setting this. Binned data gives its bin numbers.
   */
  get values(): Values {
    return flatOf(this, this.storage.values);
  }

  set values(values: NestedValues) {
    setValues(this, values);
  }

  /** `values` with the type of `dtype`. Other dtypes are cast, into a copy. */
  valuesAs<D extends DType>(dtype: D): ValuesOf[D] {
    if (this.isBinned)
      throw new DTypeError('Bins have no values of their own. Use bins.events(), or reduce them.');
    return to(withoutVariances(this), { dtype, copy: false }).values as ValuesOf[D];
  }

  /** The squared uncertainties, laid out as `values`. */
  get variances(): FloatValues | undefined {
    return this.storage.variances && flatOf(this, this.storage.variances);
  }

  set variances(variances: NestedValues | undefined) {
    setVariances(this, variances);
  }

  /** The element of a Variable with no dims. */
  get value(): Element {
    const value = this.#scalar.values[this.offset] as Element;
    return this.dtype === 'bool' ? value === 1 : value;
  }

  set value(value: Element) {
    setValues(this, value);
  }

  /** The variance of a Variable with no dims. */
  get variance(): number | undefined {
    return this.#scalar.variances?.[this.offset];
  }

  set variance(variance: number | undefined) {
    setVariances(this, variance);
  }

  /** The events of binned data. */
  get bins(): Bins<Variable> {
    return new Bins<Variable>(this);
  }

  get #elements(): Storage {
    return (this.events ? eventData(this.events) : this).storage;
  }

  get #scalar(): Storage {
    if (this.isBinned)
      throw new DTypeError('A bin has no single value. Reduce it first, as with bins.sum().');
    if (this.ndim === 0) return this.storage;
    throw new DimensionError(
      `Only a scalar has one value, but this has ${showSizes(this)}. Use values, or slice it.`,
    );
  }

  protected applyReduction(name: ReductionName, args: readonly unknown[]): Variable {
    return reduceByName<Variable>(name, this, args);
  }

  protected applyUnary(name: UnaryName): Variable {
    return unary(name, this);
  }

  protected applyBinary(name: BinaryName, other: Operand | DataArray): Variable | DataArray {
    return other instanceof DataArray
      ? new DataArray({ data: this })[name](other)
      : binary(name, this, other);
  }

  protected applyInPlace(name: InPlaceName, other: Operand): this {
    inPlace(name, this, other);
    return this;
  }

  /** A view of one position, which drops the dim, or of a range. The dim is optional in 1-D. */
  slice(at: number | Range): Variable;
  slice(dim: string, at: number | Range): Variable;
  slice(first: string | number | Range, at?: number | Range): Variable {
    return typeof first === 'string'
      ? slice<Variable>(this, first, at as number | Range)
      : slice<Variable>(this, this.dim, first);
  }

  /** Writes `source` into these elements, broadcasting it by dim name. */
  assign(source: Operand): this {
    assign(this, source);
    return this;
  }

  /** A writable copy, or with `deep: false` another view of the same elements. */
  copy({ deep = true }: { readonly deep?: boolean } = {}): Variable {
    return !deep ? view(this) : this.isBinned ? compactBins(this) : copyDense(this);
  }

  /** True if dims, dtype, unit, values and variances are all the same. NaN equals NaN. */
  identical(other: Variable): boolean {
    return other instanceof Variable && identical(this, other);
  }

  /** Converts the unit, the dtype or both. Rescaled integers round, and a cast truncates. */
  to(options: ConversionOptions): Variable {
    return to(this, options);
  }

  /** A copy of the values alone. */
  withoutVariances(): Variable {
    return overElements([this], (elements) => copyDense(withoutVariances(elements)));
  }

  /** A view with the dims in this order, by default reversed. */
  transpose(dims?: readonly string[]): Variable {
    return transpose(this, dims);
  }

  /** A read-only view that repeats the elements over more dims. */
  broadcast(sizes: Sizes): Variable {
    return broadcast(this, sizes);
  }

  /** A view with `dim` split into several. One size may be -1. */
  fold(dim: string, sizes: Sizes): Variable {
    return fold(this, dim, sizes);
  }

  /** Joins adjacent dims into one. */
  flatten(options: FlattenOptions): Variable {
    return flatten<Variable>(this, options);
  }

  /** A view without these dims of length 1, by default all of them. */
  squeeze(dim?: string | readonly string[]): Variable {
    return squeeze(this, dim);
  }

  /** A view with dims renamed, from each key to its value. */
  renameDims(names: Readonly<Record<string, string>>): Variable {
    return renameDims(this, names);
  }

  /** The same as `renameDims`, since a Variable has no coords. */
  rename(names: Readonly<Record<string, string>>): Variable {
    return renameDims(this, names);
  }

  /** A copy of these positions along `dim`. */
  take(dim: string, indices: Indices): Variable {
    return take<Variable>(this, dim, indices);
  }

  /** A copy of the positions where a 1-D condition is true. */
  filter(condition: Variable): Variable {
    return filter<Variable>(this, condition);
  }

  /** A copy in stable order of a dim's values, or of a 1-D key. */
  sort(key: string | Variable, options?: SortOptions): Variable {
    return sort<Variable>(this, key, options);
  }

  /** The points halfway between neighbours. */
  midpoints(dim?: string): Variable {
    return midpoints(this, dim);
  }

  /** The form that `fromJSON` reads. */
  toJSON(): VariableJSON | BinnedJSON {
    return toJSON(this);
  }

  /** A text table. */
  override toString(options?: TextOptions): string {
    return toText(this, options);
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return toText(this);
  }
}
