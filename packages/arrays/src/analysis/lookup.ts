import { countUpTo } from '../binning/locate.js';
import { asVariable, type DataArray, Variable } from '../classes/arrays.js';
import { overElements } from '../elementwise/operations.js';
import {
  ArrayError,
  BinEdgeError,
  CoordError,
  DTypeError,
  invalidArgument,
  show,
  VariancesError,
} from '../errors.js';
import { readSharedOptions } from '../shared-options.js';
import {
  allocate,
  areCompatible,
  type DType,
  type Element,
  isFloat,
  type Slots,
  type Values,
} from '../variable/dtype.js';
import { toStored } from '../variable/elements.js';
import type { RawVariable } from '../variable/raw-variable.js';
import { requireSameUnit } from '../variable/units.js';
import { wrap } from '../variable/wrap.js';
import { readTable, type Table } from './table.js';

/** The options of {@link lookup}. */
export interface LookupOptions {
  /**
   * Which entry serves a key between two coord values: the `nearest` (the default; a tie takes the
   * later one), or the `previous`. Before the first value, `previous` gives the fill. Not for bin
   * edges.
   */
  readonly mode?: 'nearest' | 'previous';
  /**
   * The result for a key outside the table or on a masked entry. NaN, 0 or false by default. A
   * plain value is in the table's unit.
   */
  readonly fillValue?: Variable | Element;
}

/** Looks up each element or event of a Variable in a table. Made by {@link lookup}. */
export interface Lookup {
  (x: Variable): Variable;
  /** The table's dim, which names the input when this is a rule of `transformCoords`. */
  readonly dim: string;
}

type Key = number | bigint | string;

/**
 * Turns a 1-D table into a function from coord values to data, such as the price at each trade's
 * time. With bin edges it picks the bin [lo, hi) that holds the key, and otherwise the entry that
 * `mode` names. The coord must ascend. The table is copied. It may have no variances. With
 * `nearest`, its ends extend without limit.
 */
export function lookup(source: DataArray, options?: LookupOptions): Lookup {
  const { mode, fillValue } = readSharedOptions('lookup', options, ['mode', 'fillValue']);
  const table = readTable(source, 'lookup');
  const { dim, dtype, unit, hasVariances } = table.data;
  const { coord } = table;
  if (hasVariances) {
    throw new VariancesError(
      'A lookup table cannot have variances, since its results would be correlated. Use a copy without them.',
    );
  }
  const steps = stepsOf(table, mode);
  const results = resultsOf(table, fillValue);
  const fill = results[0];
  const first = !table.isEdges && mode !== 'previous' ? 1 : 0;

  function dense(x: RawVariable): RawVariable {
    if (!areCompatible(x.dtype, coord.dtype)) {
      throw new DTypeError(
        `Cannot look up ${x.dtype} in a coord of ${coord.dtype}. Convert one of them.`,
      );
    }
    requireSameUnit(coord.unit, x.unit, 'look up with');
    const keys = x.values;
    const values = allocate(dtype, keys.length);
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i] as Key;
      (values as Slots)[i] = Number.isNaN(key) ? fill : results[first + countUpTo(steps, key)];
    }
    return wrap({ dims: x.dims, shape: x.shape, dtype, unit, values });
  }
  function find(x: Variable): Variable {
    if (!(x instanceof Variable))
      throw invalidArgument('a Variable to look up, such as a coord', x);
    return asVariable(overElements([x], dense));
  }
  return Object.assign(find, { dim });
}

/** The keys at which the result changes. */
function stepsOf({ coord, isEdges }: Table, mode: LookupOptions['mode']): ArrayLike<Key> {
  if (mode !== undefined && mode !== 'nearest' && mode !== 'previous') {
    throw invalidArgument('the mode "nearest" or "previous"', mode);
  }
  if (isEdges && mode !== undefined) {
    throw new BinEdgeError(
      `A table with bin edges takes no mode, but got ${show(mode)}. Leave it out.`,
    );
  }
  const keys: Key[] = [...coord.values];
  const unsorted = keys.findIndex((key, i) => !(key >= (keys[i - 1] ?? key)));
  if (unsorted >= 0) {
    throw new (isEdges ? BinEdgeError : CoordError)(
      `The coord ${show(coord.dim)} does not ascend at position ${unsorted}. Sort the table first.`,
    );
  }
  if (isEdges || mode === 'previous') return keys;
  if (coord.dtype === 'string')
    throw new DTypeError('No string is nearest to another. Use the mode "previous".');
  return keys.slice(1).map((key, i) => halfway(keys[i] as Key, key));
}

function halfway(low: Key, high: Key): Key {
  if (typeof low === 'number') return low / 2 + (high as number) / 2;
  const twice = BigInt(low) + BigInt(high);
  // Past 2^53 a double cannot hold the half. Keys are whole there, so rounding up gives the same results.
  return Number.isSafeInteger(Number(twice)) ? Number(twice) / 2 : (twice + 1n) >> 1n;
}

/** The table's entries, with the fill before them, after them and in place of masked ones. */
function resultsOf({ data, unmasked }: Table, fillValue: LookupOptions['fillValue']): Values {
  const { dtype, values } = data;
  const results = allocate(dtype, values.length + 2);
  const slots: Slots = results;
  const fill = fillValue === undefined ? defaultFill(dtype) : readFill(fillValue, data);
  for (let i = 0; i < results.length; i++) slots[i] = fill;
  for (const i of unmasked) slots[i + 1] = values[i];
  return results;
}

function defaultFill(dtype: DType): Key {
  if (isFloat(dtype)) return Number.NaN;
  return dtype === 'string' ? '' : toStored(0, dtype);
}

function readFill(fill: Variable | Element, data: Variable): Key {
  if (!(fill instanceof Variable)) return toStored(fill, data.dtype);
  if (fill.ndim > 0)
    throw new ArrayError(`The fillValue has the dims ${show(fill.dims)}. Give a scalar.`);
  if (fill.hasVariances)
    throw new VariancesError('The fillValue has a variance. Give one without.');
  requireSameUnit(data.unit, fill.unit, 'fill with');
  return toStored(fill.value, data.dtype);
}
