import { DataArray } from '../data-array/data-array.js';
import type { Coords, Masks } from '../data-array/variable-map.js';
import { DTypeError, ReadOnlyError, show } from '../errors.js';
import { isPartial, requireWritable } from '../variable/contents.js';
import { Variable } from '../variable/variable.js';
import { broadcastTo, view } from '../variable/views.js';
import { contentFor, requireIndependent } from './apply-to-events.js';
import { asTable, dataOf, place, refill } from './columns.js';
import { eventsOf, offsetsOf, rowsOf } from './packed.js';

/** One column of the table, seen through the bins of `binned`. */
export function columnView(binned: Variable, column: Variable): Variable {
  const events = eventsOf(binned);
  const content = column.ndim === 1 ? column : broadcastTo(column, dataOf(events.content));
  return view(binned, { events: { ...events, content }, aligned: column.aligned });
}

/** The table behind `binned`, if a change to its columns would reach no events outside the view. */
export function ownTable(binned: Variable, what: string): DataArray {
  requireWritable(binned);
  if (isPartial(binned)) {
    throw new ReadOnlyError(
      `Cannot change ${what} of a slice, which shares its table. Change the whole, or a copy().`,
    );
  }
  const { content } = eventsOf(binned);
  if (content instanceof DataArray) return content;
  throw new DTypeError(
    `Cannot change ${what}: these bins hold a bare column. Use the array that it came from.`,
  );
}

/** A column for the table of `binned`, from a Variable with the same bins or with a value per bin. */
export function toColumn(binned: Variable, source: Variable): Variable {
  if (!(source instanceof Variable)) {
    throw new DTypeError(
      `Cannot give events the value ${show(source)}. Pass a binned or dense Variable.`,
    );
  }
  requireIndependent(source, binned);
  const { dims, shape } = binned;
  const { content } = eventsOf(binned);
  const offsets = offsetsOf(binned);
  const packed = dataOf(contentFor(broadcastTo(source, binned), { dims, shape, offsets, content }));
  const rows = rowsOf(binned, offsets);
  const { dim, size } = dataOf(content);
  const column = broadcastTo(packed, { dims: [dim], shape: [rows.length] });
  return view(
    refill(column, dim, size, (target, from) => place(target, from, rows)),
    { aligned: source.aligned },
  );
}

/** The coords or masks of the events, each as a binned Variable that writes through. */
export class EventColumns implements Iterable<[string, Variable]> {
  readonly #binned: Variable;
  readonly #kind: 'coords' | 'masks';

  constructor(binned: Variable, kind: 'coords' | 'masks') {
    this.#binned = binned;
    this.#kind = kind;
  }

  get size(): number {
    return this.#columns.size;
  }

  has(name: string): boolean {
    return this.#columns.has(name);
  }

  /** Throws a NotFoundError if there is no such name. */
  get(name: string): Variable {
    return columnView(this.#binned, this.#columns.get(name));
  }

  /** Whether the column must match in arithmetic. */
  isAligned(name: string): boolean {
    return this.#columns.get(name).aligned;
  }

  /** Adds or replaces a column, with a copy of a Variable that has the same bins or a value per bin. */
  set(name: string, variable: Variable): this {
    this.#writable.set(name, toColumn(this.#binned, variable));
    return this;
  }

  delete(name: string): boolean {
    return this.#writable.delete(name);
  }

  keys(): IterableIterator<string> {
    return this.#columns.keys();
  }

  *values(): IterableIterator<Variable> {
    for (const name of this.keys()) yield this.get(name);
  }

  *entries(): IterableIterator<[string, Variable]> {
    for (const name of this.keys()) yield [name, this.get(name)];
  }

  [Symbol.iterator](): IterableIterator<[string, Variable]> {
    return this.entries();
  }

  get #columns(): Coords | Masks {
    return asTable(eventsOf(this.#binned).content)[this.#kind];
  }

  get #writable(): Coords | Masks {
    return ownTable(this.#binned, `the event ${this.#kind}`)[this.#kind];
  }
}
