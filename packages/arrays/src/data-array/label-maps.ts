import { DimensionError, DTypeError, NotFoundError, ReadOnlyError, show } from '../errors.js';
import { identicalDense } from '../variable/contents.js';
import { type Shaped, showSizes } from '../variable/dims.js';
import { isVariable, type RawVariable } from '../variable/raw-variable.js';

/** Named values, as a plain object or as `[name, value]` pairs such as a `Map` or another array's `coords`. */
export type Named<T> = Readonly<Record<string, T>> | Iterable<readonly [string, T]>;

export function entriesOf<T>(named: Named<T> | undefined): (readonly [string, T])[] {
  if (named === undefined) return [];
  if (typeof named !== 'object' || named === null) {
    throw new DTypeError(
      `Expected names with their values, got ${show(named)}. Pass an object or a Map.`,
    );
  }
  return Symbol.iterator in named ? [...named] : Object.entries(named);
}

export function lengthIn(extent: Shaped, dim: string): number | undefined {
  return extent.shape[extent.dims.indexOf(dim)];
}

export function notFound(kind: string, name: string, known: Iterable<string>): NotFoundError {
  const names = [...known];
  const advice =
    names.length > 0 ? `Choose one of: ${show(names)}.` : 'There are none: add it first.';
  return new NotFoundError(`No ${kind} is named ${show(name)}. ${advice}`);
}

/** A `Map` of an array's labels, which are its coords or its masks. It checks each entry that is set. */
export abstract class LabelMap implements Iterable<[string, RawVariable]> {
  readonly #items: Map<string, RawVariable>;
  readonly #lock: string | undefined;
  protected readonly extent: Shaped;
  protected abstract readonly kind: string;
  protected abstract check(name: string, variable: RawVariable): void;

  /** A `lock` makes the map read-only. It ends the error message: why, and what to do instead. */
  constructor(extent: Shaped, items: Map<string, RawVariable> = new Map(), lock?: string) {
    this.extent = extent;
    this.#items = items;
    this.#lock = lock;
  }

  get size(): number {
    return this.#items.size;
  }

  /** True where names cannot be set or deleted, as in a slice. */
  get isReadOnly(): boolean {
    return this.#lock !== undefined;
  }

  has(name: string): boolean {
    return this.#items.has(name);
  }

  get(name: string): RawVariable {
    const variable = this.#items.get(name);
    if (!variable) throw notFound(this.kind, name, this.keys());
    return variable;
  }

  /** Adds or replaces an entry, sharing the Variable's buffer. */
  set(name: string, variable: RawVariable): this {
    this.#requireWritable(name);
    if (!isVariable(variable)) {
      throw new DTypeError(
        `The ${this.kind} ${show(name)} is not a Variable. Make one with array() or scalar().`,
      );
    }
    if (variable.isBinned) {
      throw new DTypeError(
        `The ${this.kind} ${show(name)} is binned. Set it in bins.${this.kind}s instead.`,
      );
    }
    this.check(name, variable);
    this.#items.set(name, variable);
    return this;
  }

  delete(name: string): boolean {
    this.#requireWritable(name);
    return this.#items.delete(name);
  }

  keys(): IterableIterator<string> {
    return this.#items.keys();
  }

  values(): IterableIterator<RawVariable> {
    return this.#items.values();
  }

  /** The entries apart from these, which must exist. */
  without(names: string | readonly string[]): [string, RawVariable][] {
    const dropped = [names].flat();
    for (const name of dropped) this.get(name);
    return [...this].filter(([name]) => !dropped.includes(name));
  }

  [Symbol.iterator](): IterableIterator<[string, RawVariable]> {
    return this.#items.entries();
  }

  protected misfit(name: string, variable: RawVariable, advice: string): DimensionError {
    return new DimensionError(
      `The ${this.kind} ${show(name)} ${showSizes(variable)} does not fit the data ${showSizes(this.extent)}. ${advice}`,
    );
  }

  #requireWritable(name: string): void {
    if (this.#lock)
      throw new ReadOnlyError(`Cannot change the ${this.kind} ${show(name)}: ${this.#lock}`);
  }
}

/** A coord that is one longer than the data along a dim holds bin edges. */
export class CoordMap extends LabelMap {
  protected readonly kind = 'coord';

  /** Whether the coord holds bin edges along `dim`, by default along any dim. */
  isEdges(name: string, dim?: string): boolean {
    const edgeDim = edgeDimOf(this.extent, this.get(name));
    return edgeDim !== undefined && (dim === undefined || dim === edgeDim);
  }

  protected check(name: string, coord: RawVariable): void {
    const edgeDim = edgeDimOf(this.extent, coord);
    if (
      coord.dims.every(
        (dim, axis) => dim === edgeDim || coord.shape[axis] === lengthIn(this.extent, dim),
      )
    )
      return;
    throw this.misfit(
      name,
      coord,
      "Give it the data's lengths, or one more along one dim for bin edges.",
    );
  }
}

export class MaskMap extends LabelMap {
  protected readonly kind = 'mask';

  protected check(name: string, mask: RawVariable): void {
    if (mask.dtype !== 'bool') {
      throw new DTypeError(
        `The mask ${show(name)} is ${mask.dtype}. Make it bool, for example with a comparison.`,
      );
    }
    if (mask.dims.every((dim, axis) => mask.shape[axis] === lengthIn(this.extent, dim))) return;
    throw this.misfit(name, mask, "Give it only the data's dims, with their lengths.");
  }
}

/** The dim along which `coord` holds bin edges. A dim that slicing dropped counts as having one bin. */
export function edgeDimOf(extent: Shaped, coord: Shaped): string | undefined {
  return coord.dims.find((dim, axis) => coord.shape[axis] === (lengthIn(extent, dim) ?? 1) + 1);
}

/** True if both have the same dims and lengths, in any order. */
export function sameSizes(a: Shaped, b: Shaped): boolean {
  return (
    a.dims.length === b.dims.length &&
    a.dims.every((dim, axis) => lengthIn(b, dim) === a.shape[axis])
  );
}

export function sameEntries(a: LabelMap, b: LabelMap): boolean {
  return (
    a.size === b.size &&
    [...a].every(
      ([name, own]) =>
        b.has(name) && own.aligned === b.get(name).aligned && identicalDense(own, b.get(name)),
    )
  );
}
