import { type Packed, pack, repeatPerEvent } from '../binned/packed.js';
import { notFound } from '../data-array/label-maps.js';
import { asArray, RawArray, type RawData } from '../data-array/raw-array.js';
import { requirePlain } from '../elementwise/map.js';
import { BinEdgeError, DimensionError, invalidArgument, show } from '../errors.js';
import { readSharedOptions } from '../shared-options.js';
import { copyDense } from '../variable/contents.js';
import { axisOf, checkShape, lengthOf, type Shaped, touches } from '../variable/dims.js';
import { isVariable, type RawVariable } from '../variable/raw-variable.js';
import { broadcastTo, view, withAligned } from '../variable/views.js';
import { mapBuffers, rawScalar } from '../variable/wrap.js';
import { type RawEdges, resolveEdges } from './edges.js';
import { edgeLocator, type Locator } from './locate.js';

/** The options of `hist`, `bin` and `group`. */
export interface BinningOptions {
  /**
   * The dims that the new bins replace. By default, the dims of the named coords. A coord that only
   * the events have replaces none. Kept dims come first in the result, but `bin`, `group` and
   * `rebin` leave an existing dim in its place.
   */
  readonly dim?: string | readonly string[];
}

/** An array seen as one table, with a row per element or event. */
export interface Rows {
  readonly source: RawArray;
  /** The dims of `source` that the new bins replace. */
  readonly consumed: readonly string[];
  readonly table: RawArray;
  /** Which rows each element of a binned source has. */
  readonly bins: Packed | undefined;
}

/** A dim of the result. */
export interface Axis {
  readonly name: string;
  readonly length: number;
  /** The edges or labels. */
  readonly coord: RawVariable;
  /** The value of each row. */
  readonly column: RawVariable;
  readonly locate: Locator;
}

export function readRows(x: RawData, names: readonly string[], options: BinningOptions): Rows {
  const { dim } = readSharedOptions('Binning', options, ['dim']);
  const source = asArray(x);
  const { data, coords } = source;
  const listed =
    dim === undefined
      ? names.flatMap((name) => (coords.has(name) ? coords.get(name).dims : []))
      : [dim].flat().filter((name) => axisOf(data, name) >= 0);
  const consumed = data.dims.filter(
    (name) => listed.includes(name) || (data.isBinned && names.includes(name)),
  );
  const clash = names.find((name) => data.dims.includes(name) && !consumed.includes(name));
  if (clash !== undefined) {
    throw new DimensionError(
      `The dim ${show(clash)} would appear twice. List it in the option dim, or rename it.`,
    );
  }
  if (!data.isBinned)
    return { source, consumed, table: toEventTable(source, consumed, names), bins: undefined };
  const bins = pack(data);
  return { source, consumed, table: asArray(bins.content), bins };
}

/**
 * Dense data as a table of events. It takes the named coords, and the coords and masks along
 * consumed dims.
 */
function toEventTable(
  { data, coords, masks }: RawArray,
  consumed: readonly string[],
  names: readonly string[],
): RawArray {
  const dims = [data.ndim === 1 && consumed.length === 1 ? data.dim : 'event'];
  const column = (part: RawVariable): RawVariable =>
    mapBuffers(
      broadcastTo(part, data),
      { dims, shape: [data.size], aligned: part.aligned },
      (buffer) => buffer,
    );
  const table = new RawArray({ data: column(data) });
  for (const [name, coord] of coords) {
    if (coords.isEdges(name) || !(touches(coord, consumed) || names.includes(name))) continue;
    table.coords.set(name, column(coord));
  }
  for (const [name, mask] of masks)
    if (touches(mask, consumed)) table.masks.set(name, column(mask));
  return table;
}

/** The coord's value for each row. An event coord takes priority over a coord of the bins. */
export function columnOf({ source: { coords }, table, bins }: Rows, name: string): RawVariable {
  if (table.coords.has(name))
    return broadcastTo(requirePlain('binning', table.coords.get(name)), table.data);
  if (!coords.has(name))
    throw notFound('coord', name, new Set([...coords.keys(), ...table.coords.keys()]));
  if (bins && !coords.isEdges(name))
    return repeatPerEvent(requirePlain('binning', coords.get(name)), bins);
  throw new BinEdgeError(
    `The coord ${show(name)} holds bin edges, not a value per element. Use rebin(), or its midpoints().`,
  );
}

export function namesOf(edges: RawEdges): string[] {
  const isRecord = typeof edges === 'object' && edges !== null && !(Symbol.iterator in edges);
  if (isRecord && !isVariable(edges)) return Object.keys(edges);
  throw invalidArgument('edges by coord name, such as { x: 10 }', edges);
}

/** A dense Variable as events of 1 count each, with its values as the coord that `edges` names. */
export function asEvents(x: RawVariable, edges: RawEdges = {}): RawData {
  if (x.isBinned) return x;
  const names = namesOf(edges);
  if (names.length !== 1) {
    throw new DimensionError(
      `A Variable takes edges for one name, as in { x: 10 }, but got ${show(names)}.`,
    );
  }
  const data = broadcastTo(rawScalar(1, { unit: 'counts' }), x);
  return new RawArray({ data, coords: [[names[0] as string, withAligned(x, true)]] });
}

export function edgeAxes(rows: Rows, edges: RawEdges): Axis[] {
  const { coords } = rows.source;
  return Object.entries(edges).map(([name, given]) => {
    const column = columnOf(rows, name);
    const existing = coords.has(name) && coords.isEdges(name, name) ? coords.get(name) : undefined;
    const coord = resolveEdges(name, given, column, existing);
    return {
      name,
      length: coord.size - 1,
      coord,
      column,
      locate: edgeLocator(column.values, coord.values),
    };
  });
}

/**
 * The kept dims, then the new ones. With `inPlace`, a new dim replaces the old dim of its name
 * where it stood.
 */
export function resultShape(
  { source, consumed }: Rows,
  axes: readonly Axis[],
  inPlace: boolean,
): Shaped {
  const lengths = new Map(axes.map(({ name, length }) => [name, length]));
  const old = source.data.dims.filter(
    (dim) => !consumed.includes(dim) || (inPlace && lengths.has(dim)),
  );
  const dims = [...new Set([...old, ...lengths.keys()])];
  const shaped = { dims, shape: dims.map((dim) => lengths.get(dim) ?? lengthOf(source.data, dim)) };
  checkShape(shaped);
  return shaped;
}

/** `data` with the labels of `source` that lie on no consumed dim, and a coord for each axis. */
export function relabel(
  data: RawVariable,
  { source, consumed }: Pick<Rows, 'source' | 'consumed'>,
  axes: readonly Pick<Axis, 'name' | 'coord'>[],
): RawArray {
  const gone = [...consumed, ...axes.map(({ name }) => name)];
  const result = new RawArray({ data, name: source.name });
  for (const [name, coord] of source.coords)
    if (!touches(coord, gone)) result.coords.set(name, coord);
  for (const [name, mask] of source.masks)
    if (!touches(mask, gone)) result.masks.set(name, copyDense(mask));
  for (const { name, coord } of axes) result.coords.set(name, view(coord, { aligned: true }));
  return result;
}
