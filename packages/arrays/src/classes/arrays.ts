import type { Unit, UnitLike } from '@wellhead/units';
import { copyVariable } from '../binned/packed.js';
import { bin } from '../binning/bin.js';
import { hist } from '../binning/hist.js';
import { asEvents, type BinningOptions } from '../binning/plan.js';
import { combine } from '../data-array/combine.js';
import { identical, identicalArrays } from '../data-array/identical.js';
import { entriesOf, type Named } from '../data-array/label-maps.js';
import {
  asArray,
  dataOf,
  LINKS,
  type Links,
  RawArray,
  type RawData,
} from '../data-array/raw-array.js';
import { planLabelUpdate } from '../data-array/update-labels.js';
import { convertDense } from '../elementwise/convert.js';
import type { MaskMode } from '../elementwise/in-place.js';
import { setUnit } from '../elementwise/write.js';
import { checkArguments, DTypeError } from '../errors.js';
import {
  arrayToJSON,
  type BinnedJSON,
  type DataArrayJSON,
  type VariableJSON,
  variableToJSON,
} from '../io/json.js';
import { type TextOptions, toText } from '../io/text.js';
import { type Row, type RowKeys, toRows } from '../io/to-rows.js';
import { midpoints } from '../shape/midpoints.js';
import { mapParts } from '../shape/parts.js';
import { sel } from '../shape/sel.js';
import { slice } from '../shape/slice.js';
import { checkSharedOptions, hasOtherUnit } from '../shared-options.js';
import type { Fields } from '../spatial/fields.js';
import type { CoordGraph } from '../transform-coords/graph.js';
import {
  type TransformCoordsOptions,
  transformCoords,
} from '../transform-coords/transform-coords.js';
import { setValues, setVariances, withoutVariances } from '../variable/contents.js';
import type { Sizes } from '../variable/dims.js';
import type {
  DType,
  Element,
  FloatValues,
  Nested,
  ValueOf,
  Values,
  ValuesOf,
} from '../variable/dtype.js';
import type { NestedValues } from '../variable/elements.js';
import {
  type Events,
  RawVariable,
  requireSpatial,
  type Storage,
  type VariableParts,
} from '../variable/raw-variable.js';
import { readUnit } from '../variable/units.js';
import type { Range } from '../variable/views.js';
import {
  type CopyOptions,
  type Edges,
  isDeep,
  type Label,
  type LabelRange,
  type Operand,
  readSlice,
  type SliceArguments,
} from './arguments.js';
import { Bins } from './bins.js';
import { Container } from './container.js';
import { type DataOperation, Elementwise } from './elementwise.js';
import { Coords, Masks } from './labels.js';

// Variable and DataArray share this file because each makes the other: `dataArray.data` is a
// Variable, and `variable.bins.events()` can be a DataArray. Their methods only call operations.

/**
 * An N-dimensional array with named dims, a unit and optional variances. Make one with `array` or
 * `scalar`. In a binned Variable, each element is a bin that holds a list of events.
 *
 * The dtypes are `float64`, `float32`, `int32`, `int64`, `bool`, `string` and `datetime64`, besides
 * vectors, transforms and nested arrays. A unit of `null` combines only with itself.
 */
export class Variable extends Elementwise<Variable, Operand, DataArray> {
  /** The names of the dims, outermost first. */
  readonly dims: readonly string[];
  /** The length of each dim. */
  readonly shape: readonly number[];
  /** False for a coord that arithmetic does not compare, such as the hour left by `slice('hour', 3)`. */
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
  readonly #raw: RawVariable;

  /** @internal Use `array` or `scalar`. */
  constructor(parts: VariableParts) {
    super();
    this.#raw = parts instanceof RawVariable ? parts : new RawVariable(parts);
    this.dims = this.#raw.dims;
    this.shape = this.#raw.shape;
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
    return this.#raw.ndim;
  }

  /** The number of elements, or of bins. */
  get size(): number {
    return this.#raw.size;
  }

  /** The name of the only dim. Throws a `DimensionError` unless the Variable is 1-D. */
  get dim(): string {
    return this.#raw.dim;
  }

  /** True if each element is a list of events. */
  get isBinned(): boolean {
    return this.#raw.isBinned;
  }

  /** The type of the elements, or of the events. */
  get dtype(): DType {
    return this.#raw.dtype;
  }

  /** True if the elements, or the events, have variances. */
  get hasVariances(): boolean {
    return this.#raw.hasVariances;
  }

  /** The unit, or `null` for none. Setting it relabels the values; `to` converts them. */
  get unit(): Unit | null {
    return this.#raw.unit;
  }

  set unit(unit: UnitLike | null) {
    setUnit(this, readUnit(unit));
  }

  /**
   * The elements as one flat, row-major list, with bools as 0 and 1. For contiguous numbers this is
   * the live buffer, but otherwise it is a copy, so assign to `values` to be sure that a write
   * lands. A vector takes three entries. Binned data gives its bin numbers.
   */
  get values(): Values {
    return this.#raw.values;
  }

  set values(values: NestedValues) {
    setValues(this, values);
  }

  /** `values`, typed for `dtype`. Data of another dtype is converted, into a copy. */
  valuesAs<D extends DType>(dtype: D): ValuesOf[D] {
    if (this.isBinned)
      throw new DTypeError('Bins have no values of their own. Use bins.events(), or reduce them.');
    return convertDense(withoutVariances(this), { dtype, copy: false }).values as ValuesOf[D];
  }

  /** The squared uncertainty of each element, in the order of `values`, if there are any. */
  get variances(): FloatValues | undefined {
    return this.#raw.variances;
  }

  set variances(variances: NestedValues | undefined) {
    setVariances(this, variances);
  }

  /**
   * The element of a Variable with no dims. A vector or transform gives its live components, and a
   * nested array gives itself. In TypeScript, read those with `valueAs`.
   */
  get value(): Element {
    return this.#raw.value;
  }

  set value(value: Element | NestedValues | Nested) {
    setValues(this, value);
  }

  /** `value`, typed for `dtype`. A number of another dtype is converted. */
  valueAs<D extends DType>(dtype: D): ValueOf<D> {
    const own = dtype === this.dtype || this.isBinned;
    return (own ? this : convertDense(withoutVariances(this), { dtype })).value as ValueOf<D>;
  }

  /**
   * The components of vectors, `x` to `z`, or of linear transforms, `xx` to `zz` by row and then
   * column. Each is a float64 view, so a write to it changes this Variable. The write cannot change
   * the unit or add variances. A field's `values` are a copy, so assign to them or to the field.
   */
  get fields(): Fields {
    return requireSpatial('fields', this).fields(this, asVariable);
  }

  /** The variance of a Variable with no dims. */
  get variance(): number | undefined {
    return this.#raw.variance;
  }

  set variance(variance: number | undefined) {
    setVariances(this, variance);
  }

  /** The events of binned data. */
  get bins(): Bins<Variable> {
    return new Bins<Variable>(this, fromRaw);
  }

  protected mapArrays(change: (x: RawVariable) => RawVariable): Variable {
    return asVariable(change(this));
  }

  protected elementwise(operate: DataOperation, other?: Operand | DataArray): Variable | DataArray {
    return other instanceof DataArray
      ? asDataArray(combine([asArray(this), other[RAW]], operate))
      : asVariable(operate(this, other as RawVariable));
  }

  protected inPlace(operate: DataOperation<void>, other: Operand): this {
    operate(this, other as RawVariable);
    return this;
  }

  /** A view of one index, which drops the dim, or of a range of them. In 1-D, `dim` is optional. */
  slice(at: number | Range): Variable;
  slice(dim: string, at: number | Range): Variable;
  slice(...args: SliceArguments): Variable {
    return asVariable(slice<RawVariable>(this, ...readSlice(this, args)));
  }

  /** A writable copy, or with `deep: false` another view of the same elements. */
  copy(options?: CopyOptions): Variable {
    return asVariable(copyVariable(this, isDeep(options)));
  }

  /** True if dims, dtype, unit, values and variances are all the same. NaN equals NaN. */
  identical(other: Variable): boolean {
    return other instanceof Variable && identical(this, other);
  }

  /** The values halfway between neighbours along `dim`, such as the centres of bin edges. */
  midpoints(dim?: string): Variable {
    return asVariable(midpoints(this, dim));
  }

  /** Counts the values into bins [lo, hi). `edges` has one name, which becomes the result's dim. */
  hist(edges?: Edges, options?: BinningOptions): DataArray {
    return asDataArray(hist(asEvents(this, edges), false, edges, options));
  }

  /** Like `hist`, but keeps each value as an event with that coord and a weight of 1 count. */
  bin(edges: Edges, options?: BinningOptions): DataArray {
    return asDataArray(bin(asEvents(this, edges), edges, options));
  }

  /** Plain data from which `fromJSON` makes an identical Variable. */
  toJSON(): VariableJSON | BinnedJSON {
    return variableToJSON(this);
  }

  /** A text table. */
  override toString(options?: TextOptions): string {
    return toText(this, options);
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return toText(this);
  }
}

/** The key of a DataArray's {@link RawArray}. The package does not export it. */
export const RAW: unique symbol = Symbol('raw');

/** The argument of `new DataArray`. The Variables are shared, not copied. */
export interface DataArrayParts {
  readonly data: Variable;
  /** Labels for the elements, such as times. One that is one longer than the data holds bin edges. */
  readonly coords?: Named<Variable> | undefined;
  /** Bool Variables. True excludes an element from reductions and histograms. */
  readonly masks?: Named<Variable> | undefined;
  readonly name?: string | undefined;
  /** @internal */
  readonly [LINKS]?: Links;
}

/** The other side of an operation on a DataArray. A plain number is dimensionless. */
export type DataArrayOperand = DataArray | Variable | Element;

/**
 * A Variable together with coords, which label its elements, and masks, which exclude some.
 *
 * @example
 * ```ts
 * import { array, DataArray, scalar } from '@wellhead/arrays';
 *
 * const price = new DataArray({
 *   data: array({ dims: ['hour'], values: [80, 95], unit: 'EUR/MWh' }),
 *   coords: { hour: array({ dims: ['hour'], values: [0, 1, 2], unit: 'h' }) },
 * });
 * price.sel('hour', scalar(1.5, { unit: 'h' })).value; // 95
 * ```
 */
export class DataArray extends Container<DataArray, DataArrayOperand> {
  /** The heading of the data in `toString`. Empty by default. */
  name: string;
  readonly coords: Coords;
  readonly masks: Masks;
  readonly #raw: RawArray;

  constructor(parts: DataArrayParts) {
    super();
    const raw = parts instanceof RawArray ? (parts as RawArray) : new RawArray(parts);
    if (!(parts instanceof RawArray))
      checkSharedOptions('DataArray', parts, ['data', 'coords', 'masks', 'name'], {
        misleading: hasOtherUnit(parts, raw.data.unit) ? ['unit'] : [],
      });
    // `x.mul(x.data)` must see one object on both sides, to treat their variances as correlated.
    raw.data = asVariable(raw.data);
    this.#raw = raw;
    this.name = raw.name;
    this.coords = new Coords(raw.coords, asVariable);
    this.masks = new Masks(raw.masks, asVariable);
  }

  /** @internal What operations work on, under the current `name`. */
  get [RAW](): RawArray {
    this.#raw.name = this.name;
    return this.#raw;
  }

  /** The values, as a Variable. It can be replaced by one of the same sizes, except in a slice. */
  get data(): Variable {
    return this.#raw.data as Variable;
  }

  set data(data: Variable) {
    this.#raw.replaceData(data);
  }

  /** The names of the dims, outermost first. */
  get dims(): readonly string[] {
    return this.data.dims;
  }

  /** The length of each dim. */
  get shape(): readonly number[] {
    return this.data.shape;
  }

  /** The length of each dim, by name. */
  get sizes(): Sizes {
    return this.data.sizes;
  }

  /** The number of dims. */
  get ndim(): number {
    return this.data.ndim;
  }

  /** The number of elements, or of bins. */
  get size(): number {
    return this.data.size;
  }

  /** The name of the only dim. Throws a `DimensionError` unless the data is 1-D. */
  get dim(): string {
    return this.data.dim;
  }

  /** The type of the elements, or of the events. */
  get dtype(): DType {
    return this.data.dtype;
  }

  /** The unit, or `null` for none. */
  get unit(): Unit | null {
    return this.data.unit;
  }

  set unit(unit: UnitLike | null) {
    this.data.unit = unit;
  }

  /** True if each element is a list of events. */
  get isBinned(): boolean {
    return this.data.isBinned;
  }

  /** True if the elements, or the events, have variances. */
  get hasVariances(): boolean {
    return this.data.hasVariances;
  }

  /** The `values` of the data, masked ones included. */
  get values(): Values {
    return this.data.values;
  }

  set values(values: NestedValues) {
    this.data.values = values;
  }

  /** `values`, typed for `dtype`. Data of another dtype is converted, into a copy. */
  valuesAs<D extends DType>(dtype: D): ValuesOf[D] {
    return this.data.valuesAs(dtype);
  }

  /** The `variances` of the data. */
  get variances(): FloatValues | undefined {
    return this.data.variances;
  }

  set variances(variances: NestedValues | undefined) {
    this.data.variances = variances;
  }

  /** The element of data with no dims. */
  get value(): Element {
    return this.data.value;
  }

  set value(value: Element | NestedValues | Nested) {
    this.data.value = value;
  }

  /** `value`, typed for `dtype`. A number of another dtype is converted. */
  valueAs<D extends DType>(dtype: D): ValueOf<D> {
    return this.data.valueAs(dtype);
  }

  /** The variance of data with no dims. */
  get variance(): number | undefined {
    return this.data.variance;
  }

  set variance(variance: number | undefined) {
    this.data.variance = variance;
  }

  /** The events of binned data. */
  get bins(): Bins<DataArray> {
    return new Bins<DataArray>(this[RAW], fromRaw);
  }

  /** A writable copy. With `deep: false` the values are shared, but coords and masks can be added or deleted freely. */
  copy(options?: CopyOptions): DataArray {
    const deep = isDeep(options);
    return this.mapArrays((x) => mapParts(x, (part) => copyVariable(part, deep)));
  }

  /** True if the data, the masks, the coords and which of them are aligned are the same. Names are not compared. */
  identical(other: unknown): boolean {
    return other instanceof DataArray && identicalArrays(this.#raw, other.#raw);
  }

  /** A shallow copy with these masks added or replaced. */
  assignMasks(masks: Named<Variable>): DataArray {
    return this.mapArrays((x) => x.with({ masks: [...x.masks, ...entriesOf(masks)] }));
  }

  /** A shallow copy without these masks, which must exist. */
  dropMasks(names: string | readonly string[], ...extra: []): DataArray {
    checkArguments(extra, 0, 'dropMasks(names)');
    return this.mapArrays((x) => x.with({ masks: x.masks.without(names) }));
  }

  /**
   * A view by index. A single index drops the dim, and its coords become unaligned. In 1-D, `dim`
   * is optional. Negative indices count from the end, and a range is clamped. Bin edges allow no
   * step, and an empty range keeps none.
   *
   * A slice refuses changes to what it shares with other slices: its `data` binding, its maps of
   * coords and masks, and those that lack the sliced dim. Writes into `values` are not guarded.
   */
  slice(...args: SliceArguments): DataArray {
    return this.mapArrays((x) => slice(x, ...readSlice(x.data, args)));
  }

  /**
   * A view by the values of a 1-D coord. One value selects its exact match, or with bin edges the
   * bin that holds it. A range selects [start, stop) of a monotonic coord, or every bin that it
   * overlaps. A range against the coord's direction is an error.
   */
  sel(name: string, at: Label | LabelRange, ...extra: []): DataArray {
    checkArguments(extra, 0, 'sel(name, label or { start, stop })');
    return this.mapArrays((x) => sel(x, name, at));
  }

  /**
   * Adds the coords `targets`, computed from other coords by the rules in `graph`. The data is
   * shared. A coord that exists is used as it is, even if it has a rule. Targets are aligned, and
   * coords of events are computed too.
   */
  transformCoords(
    targets: string | readonly string[],
    graph: CoordGraph,
    options?: TransformCoordsOptions,
  ): DataArray {
    return this.mapArrays((x) => transformCoords(x, targets, graph, asVariable, options));
  }

  /**
   * Plain data from which `fromJSON` makes an identical array. Values are flat and row-major.
   * int64, datetimes, NaN and infinities are strings.
   */
  toJSON(): DataArrayJSON {
    return arrayToJSON(this[RAW]);
  }

  /** One plain object for each element, or for each event of binned data. */
  toRows(keys?: RowKeys): Row[] {
    return toRows(this[RAW], keys);
  }

  /**
   * A text table, with a row for each element. Past 20 rows, or `maxRows`, it is cut in the middle.
   */
  override toString(...args: [TextOptions?]): string {
    return toText(this[RAW], ...args);
  }

  protected mapArrays(change: (array: RawArray) => RawArray): DataArray {
    const result = change(this[RAW]);
    return result === this.#raw ? this : asDataArray(result);
  }

  protected elementwise(operate: DataOperation, ...other: [] | [DataArrayOperand]): DataArray {
    return asDataArray(combine([this, ...other].map(toRaw), operate));
  }

  protected inPlace(operate: DataOperation<void>, other: DataArrayOperand, masks: MaskMode): this {
    const source = toRaw(other);
    const updateLabels = planLabelUpdate(this.#raw, source, masks);
    operate(this.data, dataOf(source) as RawVariable);
    updateLabels();
    return this;
  }
}

/** Gives an operation's result its methods. Nothing is copied. */
export function asVariable(raw: RawVariable): Variable {
  return raw instanceof Variable ? raw : new Variable(raw);
}

export type AsVariable = typeof asVariable;

export function asDataArray(raw: RawArray): DataArray {
  return new DataArray(raw as unknown as DataArrayParts);
}

function fromRaw(raw: RawData): Variable | DataArray {
  return raw instanceof RawArray ? asDataArray(raw) : asVariable(raw);
}

/** The raw array of a DataArray. A Variable or a plain value needs no unwrapping. */
export function toRaw<T>(x: T | DataArray): Exclude<T, DataArray> | RawArray {
  return x instanceof DataArray ? x[RAW] : (x as Exclude<T, DataArray>);
}
