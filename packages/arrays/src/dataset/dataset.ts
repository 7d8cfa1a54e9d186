import { combine, coordMismatch, dataOf, planLabelUpdate } from '../data-array/combine.js';
import { Container, type DataOperation, type MaskMode } from '../data-array/container.js';
import { DataArray, type DataArrayOperand, LINKS, type Rest } from '../data-array/data-array.js';
import {
  Coords,
  entriesOf,
  type Named,
  notFound,
  sameEntries,
  sameSizes,
} from '../data-array/variable-map.js';
import { DimensionError, ReadOnlyError, show } from '../errors.js';
import { type DatasetJSON, toJSON, toRows, toText } from '../io/index.js';
import type * as reductions from '../reductions/index.js';
import { SLICE_LOCK } from '../shape/slice.js';
import { requireWritable } from '../variable/contents.js';
import { scalar } from '../variable/create.js';
import { mergeDims, type Shaped, type Sizes, showSizes } from '../variable/dims.js';
import { Variable } from '../variable/variable.js';
import { broadcastTo } from '../variable/views.js';
import { merge } from './merge.js';

const ITEM_LOCK = "a Dataset's items share it. Change the Dataset's own coords.";

/** The argument of `new Dataset`. Buffers are shared, not copied. */
export interface DatasetParts {
  readonly data?: Named<Variable | DataArray> | undefined;
  readonly coords?: Named<Variable> | undefined;
}

/** The other side of an operation on a Dataset. Two Datasets pair their items by name. */
export type DatasetOperand = Dataset | DataArrayOperand;

/**
 * Named items that share their sizes and coords, each with its own masks. Operations act on every item.
 *
 * @example
 * new Dataset({ data: { price, volume }, coords: { time } }).sum('time');
 */
export class Dataset extends Container<Dataset, DatasetOperand> {
  readonly #items = new Map<string, DataArray>();
  readonly #coords = new Map<string, Variable>();
  /** Undefined until the first item. */
  #extent: Shaped | undefined;
  #isSlice = false;

  constructor({ data, coords }: DatasetParts = {}) {
    super();
    const items = entriesOf(data);
    const labels = entriesOf(coords);
    const first = items[0]?.[1];
    if (first) this.#extent = asDataArray(first).data;
    else if (labels.length > 0)
      this.#extent = labels.map(([, coord]): Shaped => asDataArray(coord)).reduce(mergeDims);
    for (const [name, coord] of labels) this.coords.set(name, coord);
    for (const [name, item] of items) this.set(name, item);
  }

  /** The coords that all items share. */
  get coords(): Coords {
    return new Coords(this, this.#coords, this.#isSlice ? SLICE_LOCK : undefined);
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
    return this.#frame().sizes;
  }

  /** The number of items. */
  get size(): number {
    return this.#items.size;
  }

  has(name: string): boolean {
    return this.#items.has(name);
  }

  /** The live item: its data and masks can be changed, but its coords only through the Dataset. */
  get(name: string): DataArray {
    const item = this.#items.get(name);
    if (!item) throw notFound('item', name, this.keys());
    return item;
  }

  /** Adds or replaces an item. Its coords join the Dataset's, and must match those that are there. */
  set(name: string, item: Variable | DataArray): this {
    if (item === this.#items.get(name) && item) return this;
    this.#requireWhole(name);
    const { data, coords, masks } = asDataArray(item);
    if (this.#extent && !sameSizes(this, data)) {
      throw new DimensionError(
        `The item ${show(name)} ${showSizes(data)} does not fit the Dataset ${showSizes(this)}. Give all items the same sizes.`,
      );
    }
    for (const [key, coord] of coords) {
      const own = this.#coords.get(key);
      if (own && own.aligned === coord.aligned && !own.identical(coord))
        throw coordMismatch(key, own, coord);
    }
    // Coords that came before the first item must fit it too.
    this.#extent ??= new DataArray({ data, coords: this.#coords }).data;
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

  keys(): IterableIterator<string> {
    return this.#items.keys();
  }

  values(): IterableIterator<DataArray> {
    return this.#items.values();
  }

  entries(): IterableIterator<[string, DataArray]> {
    return this.#items.entries();
  }

  [Symbol.iterator](): IterableIterator<[string, DataArray]> {
    return this.entries();
  }

  /** A Dataset of what `change` makes of each item. With no items, it is run on the coords alone. */
  map(change: (item: DataArray) => DataArray): Dataset {
    if (this.size > 0)
      return new Dataset({ data: [...this].map(([name, item]) => [name, change(item)] as const) });
    const emptied = new Dataset(this.#extent && { data: { frame: change(this.#frame()) } });
    emptied.delete('frame');
    return emptied;
  }

  /** The items and coords of both. Those of one name must be identical. */
  merge(other: Dataset): Dataset {
    return merge(this, other);
  }

  /** True if the coords and the items of each name are identical. */
  identical(other: unknown): boolean {
    if (!(other instanceof Dataset) || this.size !== other.size) return false;
    return (
      sameEntries(this.coords, other.coords) &&
      [...this].every(([name, item]) => other.has(name) && item.identical(other.get(name)))
    );
  }

  /** A writable copy. With `deep: false` it has its own maps, but shares all buffers. */
  copy(...args: Parameters<DataArray['copy']>): Dataset {
    return this.map((item) => item.copy(...args));
  }

  /** A view of every item, by position. */
  slice(...args: Parameters<DataArray['slice']>): Dataset {
    return this.map((item) => item.slice(...args)).#asSlice();
  }

  /** A view of every item, by label. */
  sel(...args: Parameters<DataArray['sel']>): Dataset {
    return this.map((item) => item.sel(...args)).#asSlice();
  }

  /** A copy in the order of a coord, an item or a 1-D Variable. Ties keep their order. */
  sort(...[key, options]: Parameters<DataArray['sort']>): Dataset {
    const by =
      typeof key === 'string' && !this.coords.has(key) && this.has(key) ? this.get(key).data : key;
    return this.map((item) => item.sort(by, options));
  }

  /** {@link DataArray.take} on every item. */
  take(...args: Parameters<DataArray['take']>): Dataset {
    return this.map((item) => item.take(...args));
  }

  /** {@link DataArray.filter} on every item. */
  filter(...args: Parameters<DataArray['filter']>): Dataset {
    return this.map((item) => item.filter(...args));
  }

  /** {@link DataArray.fold} on every item. */
  fold(...args: Parameters<DataArray['fold']>): Dataset {
    return this.map((item) => item.fold(...args));
  }

  /** {@link DataArray.flatten} on every item. */
  flatten(...args: Parameters<DataArray['flatten']>): Dataset {
    return this.map((item) => item.flatten(...args));
  }

  /** {@link DataArray.transpose} on every item. */
  transpose(...args: Parameters<DataArray['transpose']>): Dataset {
    return this.map((item) => item.transpose(...args));
  }

  /** {@link DataArray.broadcast} on every item. */
  broadcast(...args: Parameters<DataArray['broadcast']>): Dataset {
    return this.map((item) => item.broadcast(...args));
  }

  /** {@link DataArray.squeeze} on every item. */
  squeeze(...args: Parameters<DataArray['squeeze']>): Dataset {
    return this.map((item) => item.squeeze(...args));
  }

  /** {@link DataArray.renameDims} on every item. */
  renameDims(...args: Parameters<DataArray['renameDims']>): Dataset {
    return this.map((item) => item.renameDims(...args));
  }

  /** {@link DataArray.rename} on every item. */
  rename(...args: Parameters<DataArray['rename']>): Dataset {
    return this.map((item) => item.rename(...args));
  }

  /** {@link DataArray.assignCoords} on every item. */
  assignCoords(...args: Parameters<DataArray['assignCoords']>): Dataset {
    return this.map((item) => item.assignCoords(...args));
  }

  /** {@link DataArray.dropCoords} on every item. */
  dropCoords(...args: Parameters<DataArray['dropCoords']>): Dataset {
    return this.map((item) => item.dropCoords(...args));
  }

  /** {@link DataArray.hist} on every item. */
  hist(...args: Parameters<DataArray['hist']>): Dataset {
    return this.map((item) => item.hist(...args));
  }

  /** {@link DataArray.nanHist} on every item. */
  nanHist(...args: Parameters<DataArray['nanHist']>): Dataset {
    return this.map((item) => item.nanHist(...args));
  }

  /** {@link DataArray.bin} on every item. */
  bin(...args: Parameters<DataArray['bin']>): Dataset {
    return this.map((item) => item.bin(...args));
  }

  /** {@link DataArray.group} on every item. */
  group(...args: Parameters<DataArray['group']>): Dataset {
    return this.map((item) => item.group(...args));
  }

  /** {@link DataArray.rebin} on every item. */
  rebin(...args: Parameters<DataArray['rebin']>): Dataset {
    return this.map((item) => item.rebin(...args));
  }

  /** {@link DataArray.transformCoords} on every item. */
  transformCoords(...args: Parameters<DataArray['transformCoords']>): Dataset {
    return this.map((item) => item.transformCoords(...args));
  }

  /** The sum over `dim`, by default all, of what is not masked. */
  sum(...args: Rest<typeof reductions.sum>): Dataset {
    return this.map((item) => item.sum(...args));
  }

  /** `sum` that skips NaN. */
  nanSum(...args: Rest<typeof reductions.nanSum>): Dataset {
    return this.map((item) => item.nanSum(...args));
  }

  /** The mean over `dim`, by default all, of what is not masked. */
  mean(...args: Rest<typeof reductions.mean>): Dataset {
    return this.map((item) => item.mean(...args));
  }

  /** `mean` that skips NaN. */
  nanMean(...args: Rest<typeof reductions.nanMean>): Dataset {
    return this.map((item) => item.nanMean(...args));
  }

  /** The least value over `dim`, by default all, of what is not masked. */
  min(...args: Rest<typeof reductions.min>): Dataset {
    return this.map((item) => item.min(...args));
  }

  /** `min` that skips NaN. */
  nanMin(...args: Rest<typeof reductions.nanMin>): Dataset {
    return this.map((item) => item.nanMin(...args));
  }

  /** The greatest value over `dim`, by default all, of what is not masked. */
  max(...args: Rest<typeof reductions.max>): Dataset {
    return this.map((item) => item.max(...args));
  }

  /** `max` that skips NaN. */
  nanMax(...args: Rest<typeof reductions.nanMax>): Dataset {
    return this.map((item) => item.nanMax(...args));
  }

  /** The median over `dim`, by default all, of what is not masked. */
  median(...args: Rest<typeof reductions.median>): Dataset {
    return this.map((item) => item.median(...args));
  }

  /** `median` that skips NaN. */
  nanMedian(...args: Rest<typeof reductions.nanMedian>): Dataset {
    return this.map((item) => item.nanMedian(...args));
  }

  /** The variance, divided by N − `ddof`, over `dim`, by default all, of what is not masked. */
  var(...args: Rest<typeof reductions.variance>): Dataset {
    return this.map((item) => item.var(...args));
  }

  /** `var` that skips NaN. */
  nanVar(...args: Rest<typeof reductions.nanVar>): Dataset {
    return this.map((item) => item.nanVar(...args));
  }

  /** The standard deviation, with N − `ddof`, over `dim`, by default all, of what is not masked. */
  std(...args: Rest<typeof reductions.std>): Dataset {
    return this.map((item) => item.std(...args));
  }

  /** `std` that skips NaN. */
  nanStd(...args: Rest<typeof reductions.nanStd>): Dataset {
    return this.map((item) => item.nanStd(...args));
  }

  /** Whether all that is not masked is true over `dim`, by default all. */
  all(...args: Rest<typeof reductions.all>): Dataset {
    return this.map((item) => item.all(...args));
  }

  /** Whether any that is not masked is true over `dim`, by default all. */
  any(...args: Rest<typeof reductions.any>): Dataset {
    return this.map((item) => item.any(...args));
  }

  /** The running sum along `dim`. It ignores masks. */
  cumsum(...args: Rest<typeof reductions.cumsum>): Dataset {
    return this.map((item) => item.cumsum(...args));
  }

  /** The form that `fromJSON` reads. */
  toJSON(): DatasetJSON {
    return toJSON(this);
  }

  /** One plain object per element, with a key for each item. */
  toRows(...args: Rest<typeof toRows>): ReturnType<typeof toRows> {
    return toRows(this, ...args);
  }

  /** A text table. */
  override toString(...args: Rest<typeof toText>): string {
    return toText(this, ...args);
  }

  protected elementwise(operate: DataOperation, ...operand: [] | [DatasetOperand]): Dataset {
    const [other] = operand;
    if (!(other instanceof Dataset))
      return this.map((item) => combine([item, ...operand], operate));
    const shared = [...this].filter(([name]) => other.has(name));
    return new Dataset({
      data: shared.map(
        ([name, item]) => [name, combine([item, other.get(name)], operate)] as const,
      ),
    });
  }

  protected inPlace(operate: DataOperation, other: DatasetOperand, masks: MaskMode): this {
    const names = [...(other instanceof Dataset ? other : this).keys()];
    const writes = names.map((name) => {
      const item = this.get(name);
      const source = other instanceof Dataset ? other.get(name) : other;
      const data = dataOf(source) as Variable;
      const updateLabels = planLabelUpdate(item, source, masks, this.coords);
      // A trial on a copy, so that one item's refusal leaves the others unwritten.
      requireWritable(item.data);
      if (names.length > 1) operate(item.data.copy(), data);
      const isOverwritten =
        data instanceof Variable &&
        [...this.values()].some(
          (next) => next !== item && (next.isBinned || next.data.storage === data.storage),
        );
      return { item, data: isOverwritten && data !== item.data ? data.copy() : data, updateLabels };
    });
    for (const { item, data } of writes) operate(item.data, data);
    for (const { updateLabels } of writes) updateLabels();
    return this;
  }

  /** The sizes and coords, around data that takes no memory. */
  #frame(): DataArray {
    return new DataArray({ data: broadcastTo(scalar(0), this), coords: this.#coords });
  }

  #link(name: string, data: Variable, masks: Named<Variable>): void {
    const links = {
      coords: this.#coords,
      lock: this.#isSlice ? SLICE_LOCK : ITEM_LOCK,
      isSlice: this.#isSlice,
    };
    this.#items.set(name, new DataArray({ data, masks, name, [LINKS]: links }));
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

function asDataArray(item: Variable | DataArray): DataArray {
  return item instanceof DataArray ? item : new DataArray({ data: item });
}
