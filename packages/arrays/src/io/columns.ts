import { DataArray } from '../data-array/data-array.js';
import { edgeDimOf } from '../data-array/variable-map.js';
import { Dataset } from '../dataset/dataset.js';
import { invalidArgument } from '../errors.js';
import type { Shaped } from '../variable/dims.js';
import type { Element } from '../variable/dtype.js';
import { Variable } from '../variable/variable.js';
import { sliceRange, stridesAlong } from '../variable/views.js';
import { cellReader } from './cells.js';

/** One column of an array laid out as a table, with a row for each element in row-major order. */
export interface Column {
  readonly name: string;
  readonly role: 'position' | 'coord' | 'data' | 'mask';
  readonly variable?: Variable;
  /** A pair for bin edges, and the number of events for binned data. */
  readonly valueAt: (row: number) => Element | [Element, Element];
  readonly varianceAt?: ((row: number) => number) | undefined;
}

/** Reads cells in place, so that showing ten rows of a huge array costs ten rows. */
export function columnsOf(source: Variable | DataArray | Dataset, dataName: string): Column[] {
  if (source instanceof Variable) return columnsOf(new DataArray({ data: source }), dataName);
  if (!(source instanceof DataArray || source instanceof Dataset)) {
    throw invalidArgument('a Variable, a DataArray or a Dataset', source);
  }
  const { dims, shape, coords } = source;
  const positions = dims.flatMap((name, axis): Column[] => {
    if (dims.length === 1 || coords.has(name)) return [];
    const valueAt = locator(
      shape,
      dims.map((_, other) => Number(other === axis)),
      0,
    );
    return [{ name, role: 'position', valueAt }];
  });
  const item = (name: string, { data, masks }: DataArray, prefix: string): Column[] => [
    columnOf(source, name, 'data', data),
    ...[...masks].map(([mask, flags]) => columnOf(source, prefix + mask, 'mask', flags)),
  ];
  return [
    ...positions,
    ...[...coords].map(([name, coord]) => columnOf(source, name, 'coord', coord)),
    ...(source instanceof Dataset
      ? [...source].flatMap(([name, array]) => item(name, array, `${name}.`))
      : item(dataName, source, '')),
  ];
}

function locator(
  shape: readonly number[],
  strides: number[],
  offset: number,
): (row: number) => number {
  return (row) => {
    let position = offset;
    let rest = row;
    for (let axis = shape.length - 1; axis >= 0; axis--) {
      const length = shape[axis] as number;
      position += (rest % length) * (strides[axis] as number);
      rest = Math.floor(rest / length);
    }
    return position;
  };
}

function columnOf(table: Shaped, name: string, role: Column['role'], variable: Variable): Column {
  const locate = (part: Variable): ((row: number) => number) =>
    locator(table.shape, stridesAlong(part, table.dims), part.offset);
  const {
    events,
    storage: { values, variances },
  } = variable;
  const at = locate(variable);
  const read = cellReader(variable);
  const edgeDim = edgeDimOf(table, variable);
  const column = { name, role, variable };
  if (events) {
    const sizeOf = (bin: number): number =>
      (events.end[bin] as number) - (events.begin[bin] as number);
    return { ...column, valueAt: (row) => sizeOf(values[at(row)] as number) };
  }
  if (edgeDim !== undefined) {
    const upper = locate(sliceRange(variable, edgeDim, { start: 1 }));
    return { ...column, valueAt: (row) => [read(values[at(row)]), read(values[upper(row)])] };
  }
  return {
    ...column,
    valueAt: (row) => read(values[at(row)]),
    varianceAt: variances && ((row) => variances[at(row)] as number),
  };
}
