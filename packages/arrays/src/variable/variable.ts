import type { Unit } from '@wellhead/units';
import type { DataArray } from '../data-array/data-array.js';
import { DimensionError } from '../errors.js';
import type { Layout } from '../loop/strided.js';
import { copyDense, eventData, flatOf, identicalDense } from './contents.js';
import { type Shaped, type Sizes, showSizes, volume } from './dims.js';
import type { DType, Element, FloatValues, Values } from './dtype.js';
import { view } from './views.js';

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
export class Variable {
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

  /** The unit, or `null` for none. */
  get unit(): Unit | null {
    return this.#elements.unit;
  }

  /** Flat and row-major: the live buffer if contiguous, else a copy. Bin numbers if binned. */
  get values(): Values {
    return flatOf(this, this.storage.values);
  }

  /** The squared uncertainties, laid out as `values`. */
  get variances(): FloatValues | undefined {
    return this.storage.variances && flatOf(this, this.storage.variances);
  }

  /** The element of a Variable with no dims. */
  get value(): Element {
    const value = this.storage.values[this.offset] as Element;
    return this.dtype === 'bool' ? value === 1 : value;
  }

  /** The variance of a Variable with no dims. */
  get variance(): number | undefined {
    return this.storage.variances?.[this.offset];
  }

  get #elements(): Storage {
    return (this.events ? eventData(this.events) : this).storage;
  }

  copy({ deep = true }: { readonly deep?: boolean } = {}): Variable {
    return deep ? copyDense(this) : view(this);
  }

  identical(other: Variable): boolean {
    return identicalDense(this, other);
  }
}
