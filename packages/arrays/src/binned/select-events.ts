import { groupRows, regroup } from '../binning/bin.js';
import { boundsOf, requireComparable } from '../binning/edges.js';
import { columnOf, edgeAxes, readRows } from '../binning/plan.js';
import type { EventRange } from '../classes/arguments.js';
import { RawArray, type RawData } from '../data-array/raw-array.js';
import { convertDense } from '../elementwise/convert.js';
import { SliceError, show } from '../errors.js';
import { concatDense } from '../shape/concat-dense.js';
import { copyDense } from '../variable/contents.js';
import { isVariable, type RawVariable } from '../variable/raw-variable.js';
import { broadcastTo, slicePoint, withAligned } from '../variable/views.js';

/** Copies the matching events, by binning them along a new dim of one bin and then dropping that dim. */
export function selectEvents(x: RawData, name: string, at: RawVariable | EventRange): RawArray {
  const rows = readRows(x, [name], { dim: [] });
  const column = columnOf(rows, name);
  const isPoint = isVariable(at);
  const isRange =
    typeof at === 'object' &&
    at !== null &&
    Object.keys(at).every((key) => key === 'start' || key === 'stop');
  if (!isPoint && !isRange)
    throw new SliceError(
      `Cannot select events by ${show(at)}. Give a scalar() or { start, stop }.`,
    );
  for (const label of isPoint ? [at] : [at.start, at.stop].filter((end) => end !== undefined)) {
    requireComparable(name, column, label);
    if (label.ndim > 0)
      throw new SliceError(
        `Cannot select events by a label with the dims ${show(label.dims)}. Give a scalar().`,
      );
  }
  const single = isPoint
    ? groupRows(rows, [copyDense(broadcastTo(at, { dims: [name], shape: [1] }))])
    : regroup(rows, edgeAxes(rows, { [name]: closeRange(name, column, at) }), rows.table);
  const { data, coords, masks } = single;
  const result = new RawArray({ data: slicePoint(data, name, 0), masks, name: single.name });
  for (const [key, coord] of coords) {
    result.coords.set(
      key,
      key === name ? withAligned(isPoint ? slicePoint(coord, name, 0) : coord, false) : coord,
    );
  }
  return result;
}

/**
 * The two edges of a range. An open end becomes the coord's own limit, unless that would reverse
 * the range.
 */
function closeRange(name: string, column: RawVariable, { start, stop }: EventRange): RawVariable {
  let [low, high] = start && stop ? [start, stop] : boundsOf(name, column, start ?? stop);
  if (start && !stop) [low, high] = [start, start.value > high.value ? start : high];
  if (stop && !start) [low, high] = [stop.value < low.value ? stop : low, stop];
  const ends =
    low.dtype === high.dtype
      ? [low, high]
      : [low, high].map((end) => convertDense(end, { dtype: 'float64' }));
  return concatDense(ends, name);
}
