import { DimensionError, DTypeError, ReadOnlyError, show } from '../errors.js';
import { type Shaped, showSizes } from '../variable/dims.js';
import { isVariable, type RawVariable } from '../variable/raw-variable.js';
import { CoordMap, entriesOf, MaskMap, type Named, sameSizes } from './label-maps.js';

/** The key under which a slice or a Dataset passes {@link Links}. The package does not export it. */
export const LINKS: unique symbol = Symbol('links');

/** What a slice shares with its array, or an item with its Dataset. */
export interface Links {
  readonly coords: Map<string, RawVariable>;
  /** The end of the error message for a change to the coords: why not, and what to do instead. */
  readonly lock: string;
  /** In a slice, the data and masks cannot be replaced either. */
  readonly isSlice: boolean;
}

interface RawArrayParts {
  readonly data: RawVariable;
  readonly coords?: Named<RawVariable> | undefined;
  readonly masks?: Named<RawVariable> | undefined;
  readonly name?: string | undefined;
  readonly [LINKS]?: Links;
}

/** The data of a `DataArray`, without its methods. Operations take and return these. */
export class RawArray implements Shaped {
  name: string;
  data: RawVariable;
  readonly coords: CoordMap;
  readonly masks: MaskMap;
  readonly #sliceLock: string | undefined;

  constructor(parts: RawArrayParts) {
    this.data = requireVariable(parts?.data);
    const { name = '', [LINKS]: links } = parts;
    const { dims, shape } = this.data;
    this.name = name;
    this.#sliceLock = links?.isSlice ? links.lock : undefined;
    this.coords = new CoordMap({ dims, shape }, links?.coords, links?.lock);
    for (const [key, coord] of entriesOf(parts.coords)) this.coords.set(key, coord);
    const masks = new Map<string, RawVariable>();
    const checked = new MaskMap({ dims, shape }, masks);
    for (const [key, mask] of entriesOf(parts.masks)) checked.set(key, mask);
    this.masks = this.#sliceLock ? new MaskMap({ dims, shape }, masks, this.#sliceLock) : checked;
  }

  get dims(): readonly string[] {
    return this.data.dims;
  }

  get shape(): readonly number[] {
    return this.data.shape;
  }

  /** Sets `data` to a caller's Variable, once it is known to fit. */
  replaceData(data: RawVariable): void {
    if (data === this.data) return;
    if (this.#sliceLock)
      throw new ReadOnlyError(
        `Cannot replace the data: ${this.#sliceLock} To write through, use assign.`,
      );
    if (!sameSizes(this, requireVariable(data))) {
      throw new DimensionError(
        `Cannot replace data of ${showSizes(this)} with ${showSizes(data)}. Make a new DataArray.`,
      );
    }
    this.data = data;
  }

  /** A shallow copy with other coords or masks. */
  with({
    coords = this.coords,
    masks = this.masks,
  }: Pick<RawArrayParts, 'coords' | 'masks'>): RawArray {
    return new RawArray({ data: this.data, coords, masks, name: this.name });
  }
}

/** Either kind of array. An operation that takes both returns the kind that it is given. */
export type RawData = RawVariable | RawArray;

/** A DataArray's data. Anything else stays as it is. */
export function dataOf<T>(x: T | RawArray): Exclude<T, RawArray> | RawVariable {
  return x instanceof RawArray ? x.data : (x as Exclude<T, RawArray>);
}

/** Gives a bare Variable an array, with no coords or masks. */
export function asArray(x: RawData): RawArray {
  return x instanceof RawArray ? x : new RawArray({ data: x });
}

function requireVariable(data: unknown): RawVariable {
  if (isVariable(data)) return data;
  throw new DTypeError(
    `The data must be a Variable, but got ${show(data)}. Make one with array() or scalar().`,
  );
}
