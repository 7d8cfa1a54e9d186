import { DataArray } from '../data-array/data-array.js';
import { Dataset } from '../dataset/dataset.js';
import { invalidArgument } from '../errors.js';
import type { DType } from '../variable/dtype.js';
import { Variable } from '../variable/variable.js';

type Cell = number | string | boolean;

/** Flat and row-major. An int64, a datetime64, `NaN` and the infinities are strings. */
export interface VariableJSON {
  readonly dims: string[];
  readonly shape: number[];
  readonly dtype: DType;
  readonly unit: string | null;
  readonly values: Cell[];
  readonly variances?: Cell[];
  readonly aligned?: boolean;
}

/** `events` holds bin after bin, and `counts` the number in each. */
export interface BinnedJSON {
  readonly dims: string[];
  readonly shape: number[];
  readonly counts: number[];
  readonly events: VariableJSON | DataArrayJSON;
}

/** Empty coords, masks and names are left out. */
export interface DataArrayJSON {
  readonly data: VariableJSON | BinnedJSON;
  readonly coords?: Record<string, VariableJSON>;
  readonly masks?: Record<string, VariableJSON>;
  readonly name?: string;
}

/** The shared coords stand once, beside the items. */
export interface DatasetJSON {
  readonly items: Record<string, DataArrayJSON>;
  readonly coords?: Record<string, VariableJSON>;
}

/** What `toJSON` gives and `fromJSON` takes. */
export type ArrayJSON = VariableJSON | BinnedJSON | DataArrayJSON | DatasetJSON;

/** Plain data from which `fromJSON` makes an identical array. */
export function toJSON(source: Variable): VariableJSON | BinnedJSON;
export function toJSON(source: DataArray): DataArrayJSON;
export function toJSON(source: Dataset): DatasetJSON;
export function toJSON(source: Variable | DataArray | Dataset): ArrayJSON;
export function toJSON(source: Variable | DataArray | Dataset): ArrayJSON {
  if (source instanceof Variable) return source.isBinned ? writeBinned(source) : writeDense(source);
  if (source instanceof DataArray) {
    const name = source.name === '' ? {} : { name: source.name };
    return { ...writeItem(source), ...writeMap('coords', source.coords), ...name };
  }
  if (source instanceof Dataset) {
    const items = Object.fromEntries([...source].map(([name, item]) => [name, writeItem(item)]));
    return { items, ...writeMap('coords', source.coords) };
  }
  throw invalidArgument('a Variable, a DataArray or a Dataset', source);
}

function writeItem({ data, masks }: DataArray): DataArrayJSON {
  return { data: toJSON(data), ...writeMap('masks', masks) };
}

function writeMap(
  key: 'coords' | 'masks',
  map: Iterable<[string, Variable]>,
): Partial<DataArrayJSON> {
  const entries = [...map].map(([name, variable]) => [name, writeDense(variable)]);
  return entries.length === 0 ? {} : { [key]: Object.fromEntries(entries) };
}

function writeDense({
  dims,
  shape,
  dtype,
  unit,
  values,
  variances,
  aligned,
}: Variable): VariableJSON {
  const write = (cells: ArrayLike<number | bigint | string>): Cell[] =>
    Array.from(cells, (cell) => {
      if (dtype === 'bool') return cell === 1;
      return typeof cell === 'number' && Number.isFinite(cell) ? cell : String(cell);
    });
  return {
    dims: [...dims],
    shape: [...shape],
    dtype,
    unit: unit?.toJSON() ?? null,
    values: write(values),
    ...(variances && { variances: write(variances) }),
    ...(!aligned && { aligned }),
  };
}

function writeBinned(binned: Variable): BinnedJSON {
  return {
    dims: [...binned.dims],
    shape: [...binned.shape],
    counts: Array.from(binned.bins.size().valuesAs('int64'), Number),
    events: toJSON(binned.bins.events()) as ArrayJSON as BinnedJSON['events'],
  };
}
