import { combine, coordMismatch, joinCoords } from '../data-array/combine.js';
import {
  CoordMap,
  entriesOf,
  type Named,
  notFound,
  sameEntries,
  sameSizes,
} from '../data-array/label-maps.js';
import { asArray, dataOf, LINKS, RawArray } from '../data-array/raw-array.js';
import { planLabelUpdate } from '../data-array/update-labels.js';
import type { MaskMode } from '../elementwise/in-place.js';
import {
  ArrayError,
  checkArguments,
  DimensionError,
  invalidArgument,
  ReadOnlyError,
  show,
} from '../errors.js';
import type { RawDataset } from '../io/columns.js';
import { type DatasetJSON, datasetToJSON } from '../io/json.js';
import { type TextOptions, toText } from '../io/text.js';
import { FROM_ROWS_KEYS, type Row, type RowKeys, toRows } from '../io/to-rows.js';
import { SLICE_LOCK } from '../shape/slice.js';
import { checkSharedOptions } from '../shared-options.js';
import { identicalDense, requireWritable } from '../variable/contents.js';
import { mergeDims, type Shaped, type Sizes, showSizes } from '../variable/dims.js';
import type { RawVariable } from '../variable/raw-variable.js';
import { broadcastTo } from '../variable/views.js';
import { rawScalar } from '../variable/wrap.js';
import {
  asDataArray,
  asVariable,
  type DataArray,
  type DataArrayOperand,
  RAW,
  toRaw,
  Variable,
} from './arrays.js';
import type { DataOperation } from './elementwise.js';
import { ItemMethods } from './item-methods.js';
import { Coords } from './labels.js';

const ITEM_LOCK = "a Dataset's items share it. Change the Dataset's own coords.";

/** The argument of `new Dataset`. The arrays are shared, not copied. */
export interface DatasetParts {
  /** The items by name. All must have the same sizes. */
  readonly data?: Named<Variable | DataArray> | undefined;
  readonly coords?: Named<Variable> | undefined;
}

/**
 * The other side of an operation on a Dataset. Two Datasets pair their items by name. The result
 * has the names that both have.
 */
export type DatasetOperand = Dataset | DataArrayOperand;

/**
 * Several DataArrays, called items, that share their sizes and coords, like the columns of a table.
 * Each has its own masks. Operations act on every item.
 */
export class Dataset extends ItemMethods {
  readonly #items = new Map<string, DataArray>();
  readonly #coords = new Map<string, RawVariable>();
  /** Undefined until the first item. */
  #extent: Shaped | undefined;
  #isSlice = false;

  constructor(parts: DatasetParts = {}) {
    super();
    checkSharedOptions('Dataset', parts, ['data', 'coords'], { misleading: ['masks'] });
    const { data, coords } = parts;
    const items = entriesOf(data);
    const labels = entriesOf(coords);
    const first = items[0]?.[1];
    if (first) this.#extent = asArray(toRaw(first)).data;
    else if (labels.length > 0)
      this.#extent = labels.map(([, coord]): Shaped => asArray(toRaw(coord))).reduce(mergeDims);
    for (const [name, coord] of labels) this.coords.set(name, coord);
    for (const [name, item] of items) this.set(name, item);
  }

  /** The coords that all items share. */
  get coords(): Coords {
    return new Coords(this.#coordMap, asVariable);
  }

  /** The names of the dims, in the first item's order. */
  get dims(): readonly string[] {
    return this.#extent?.dims ?? [];
  }

  /** The length of each dim. */
  get shape(): readonly number[] {
    return this.#extent?.shape ?? [];
  }

  /** The length of each dim, by name. */
  get sizes(): Sizes {
    return this.#placeholder().sizes;
  }

  /** The number of items. */
  get size(): number {
    return this.#items.size;
  }

  /** Whether there is an item of this name. */
  has(name: string): boolean {
    return this.#items.has(name);
  }

  /** The item itself, not a copy. Change its data and masks directly, and its coords through the Dataset. */
  get(name: string): DataArray {
    const item = this.#items.get(name);
    if (!item) throw notFound('item', name, this.keys());
    return item;
  }

  /** Adds or replaces an item. Its coords join the Dataset's, and must match those that are there. */
  set(name: string, item: Variable | DataArray): this {
    if (item === this.#items.get(name) && item) return this;
    this.#requireWhole(name);
    const { data, coords, masks } = asArray(toRaw(item));
    if (this.#extent && !sameSizes(this, data)) {
      throw new DimensionError(
        `The item ${show(name)} ${showSizes(data)} does not fit the Dataset ${showSizes(this)}. Give all items the same sizes.`,
      );
    }
    for (const [key, coord] of coords) {
      const own = this.#coords.get(key);
      if (own && own.aligned === coord.aligned && !identicalDense(own, coord))
        throw coordMismatch(key, own, coord);
    }
    // Coords that came before the first item must fit it too.
    this.#extent ??= new RawArray({ data, coords: this.#coords }).data;
    for (const [key, coord] of coords)
      if (!this.#coords.get(key)?.aligned) this.#coords.set(key, coord);
    this.#link(name, data, masks);
    return this;
  }

  /** Removes an item, and leaves the coords. */
  delete(name: string): boolean {
    this.#requireWhole(name);
    return this.#items.delete(name);
  }

  /** The names of the items. */
  keys(): IterableIterator<string> {
    return this.#items.keys();
  }

  /** The items, in the order of `keys`. */
  values(): IterableIterator<DataArray> {
    return this.#items.values();
  }

  /** The items as `[name, value]` pairs. */
  entries(): IterableIterator<[string, DataArray]> {
    return this.#items.entries();
  }

  /** Iterates as `entries` does. */
  [Symbol.iterator](): IterableIterator<[string, DataArray]> {
    return this.entries();
  }

  /**
   * A new Dataset of `change(item)` for each item. With no items, `change` is applied to the coords
   * alone.
   */
  map(change: (item: DataArray) => DataArray): Dataset {
    if (this.size > 0)
      return new Dataset({ data: [...this].map(([name, item]) => [name, change(item)] as const) });
    const emptied = new Dataset(
      this.#extent && { data: { placeholder: change(this.#placeholder()) } },
    );
    emptied.delete('placeholder');
    return emptied;
  }

  /** A Dataset with the items and coords of both. Where both have a name, the two must be identical. */
  merge(other: Dataset, ...extra: []): Dataset {
    checkArguments(extra, 0, 'a.merge(b).merge(c)');
    if (!(other instanceof Dataset)) throw invalidArgument('a Dataset to merge', other);
    const [base, added] = this.size > 0 ? [this, other] : [other, this];
    const merged = base.copy({ deep: false });
    for (const [name, item] of added) {
      const own = base.has(name) ? base.get(name) : undefined;
      if (own && !(own.data.identical(item.data) && sameEntries(own[RAW].masks, item[RAW].masks))) {
        throw new ArrayError(
          `Both Datasets have an item ${show(name)}, and they differ. Rename or delete one.`,
        );
      }
      merged.set(name, item);
    }
    for (const [name, coord] of joinCoords([merged.#coordMap, added.#coordMap]))
      merged.#coordMap.set(name, coord);
    return merged;
  }

  /** True if the coords and the items of each name are identical. */
  identical(other: unknown): boolean {
    if (!(other instanceof Dataset) || this.size !== other.size) return false;
    return (
      sameEntries(this.#coordMap, other.#coordMap) &&
      [...this].every(([name, item]) => other.has(name) && item.identical(other.get(name)))
    );
  }

  /** {@link DataArray.slice} on every item. */
  slice(...args: Parameters<DataArray['slice']>): Dataset {
    return this.map((item) => item.slice(...args)).#asSlice();
  }

  /** {@link DataArray.sel} on every item. */
  sel(...args: Parameters<DataArray['sel']>): Dataset {
    return this.map((item) => item.sel(...args)).#asSlice();
  }

  /** A copy sorted by a coord, an item or a 1-D Variable. Ties keep their order. */
  override sort(...[key, options]: Parameters<DataArray['sort']>): Dataset {
    const by =
      typeof key === 'string' && !this.coords.has(key) && this.has(key) ? this.get(key).data : key;
    return this.map((item) => item.sort(by, options));
  }

  /** Plain data from which `fromJSON` makes an identical Dataset. */
  toJSON(): DatasetJSON {
    return datasetToJSON(this.#raw);
  }

  /** One plain object per element, with a key for each item. */
  toRows(keys: RowKeys = {}): Row[] {
    checkSharedOptions('toRows', keys, ['variance'], { related: ['value', ...FROM_ROWS_KEYS] });
    return toRows(this.#raw, keys);
  }

  /** A text table. */
  override toString(...args: [TextOptions?]): string {
    return toText(this.#raw, ...args);
  }

  protected elementwise(operate: DataOperation, ...operand: [] | [DatasetOperand]): Dataset {
    const [other] = operand;
    const combined = (...operands: unknown[]): DataArray =>
      asDataArray(combine(operands.map(toRaw), operate));
    if (!(other instanceof Dataset)) return this.map((item) => combined(item, ...operand));
    const shared = [...this].filter(([name]) => other.has(name));
    return new Dataset({
      data: shared.map(([name, item]) => [name, combined(item, other.get(name))] as const),
    });
  }

  protected inPlace(operate: DataOperation<void>, other: DatasetOperand, masks: MaskMode): this {
    const names = [...(other instanceof Dataset ? other : this).keys()];
    const writes = names.map((name) => {
      const item = this.get(name);
      const source = toRaw(other instanceof Dataset ? other.get(name) : other);
      const data = dataOf(source) as Variable;
      const updateLabels = planLabelUpdate(item[RAW], source, masks, this.#coordMap);
      // Try each write on a copy first, so that an error in one item leaves all items unchanged.
      requireWritable(item.data);
      if (names.length > 1) operate(item.data.copy(), data);
      const isOverwritten =
        data instanceof Variable &&
        [...this.values()].some(
          (next) =>
            next !== item && (next.isBinned || next.data.storage.values === data.storage.values),
        );
      return { item, data: isOverwritten && data !== item.data ? data.copy() : data, updateLabels };
    });
    for (const { item, data } of writes) operate(item.data, data);
    for (const { updateLabels } of writes) updateLabels();
    return this;
  }

  get #coordMap(): CoordMap {
    return new CoordMap(this, this.#coords, this.#isSlice ? SLICE_LOCK : undefined);
  }

  get #raw(): RawDataset {
    const items = [...this].map(([name, item]) => [name, item[RAW]] as const);
    return { dims: this.dims, shape: this.shape, coords: this.#coordMap, items };
  }

  /** A stand-in for an item: the Dataset's sizes and coords, with data that takes no memory. */
  #placeholder(): DataArray {
    return asDataArray(
      new RawArray({ data: broadcastTo(rawScalar(0), this), coords: this.#coords }),
    );
  }

  #link(name: string, data: RawVariable, masks: Named<RawVariable>): void {
    const links = {
      coords: this.#coords,
      lock: this.#isSlice ? SLICE_LOCK : ITEM_LOCK,
      isSlice: this.#isSlice,
    };
    this.#items.set(name, asDataArray(new RawArray({ data, masks, name, [LINKS]: links })));
  }

  #asSlice(): Dataset {
    this.#isSlice = true;
    for (const [name, { data, masks }] of this) this.#link(name, data, masks);
    return this;
  }

  #requireWhole(name: string): void {
    if (this.#isSlice)
      throw new ReadOnlyError(`Cannot change the item ${show(name)}: ${SLICE_LOCK}`);
  }
}
