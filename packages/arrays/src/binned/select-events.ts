import { bin, group } from '../binning/bin.js';
import { boundsOf, requireComparable } from '../binning/edges.js';
import { columnOf, readRows } from '../binning/plan.js';
import { DataArray } from '../data-array/data-array.js';
import { SliceError, show } from '../errors.js';
import { concatVariables } from '../shape/concat-variables.js';
import { Variable } from '../variable/variable.js';
import { broadcastTo, slicePoint, withAligned } from '../variable/views.js';
import type { Content } from './columns.js';

/** Events from `start` to before `stop`. A missing end leaves that side open. */
export interface EventRange {
  readonly start?: Variable;
  readonly stop?: Variable;
}

/** A copy of the matching events: one more dim with a single bin, which is then dropped. */
export function selectEvents(x: Content, name: string, at: Variable | EventRange): DataArray {
  const keep = { dim: [] };
  const column = columnOf(readRows(x, [name], keep), name);
  const isPoint = at instanceof Variable;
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
    ? group(x, broadcastTo(at, { dims: [name], shape: [1] }).copy(), keep)
    : bin(x, { [name]: closeRange(name, column, at) }, keep);
  const { data, coords, masks } = single;
  const result = new DataArray({ data: slicePoint(data, name, 0), masks, name: single.name });
  for (const [key, coord] of coords) {
    result.coords.set(
      key,
      key === name ? withAligned(isPoint ? slicePoint(coord, name, 0) : coord, false) : coord,
    );
  }
  return result;
}

/** The two edges of a range. An open end takes the coord's own, but never crosses the other. */
function closeRange(name: string, column: Variable, { start, stop }: EventRange): Variable {
  let [low, high] = start && stop ? [start, stop] : boundsOf(name, column, start ?? stop);
  if (start && !stop) [low, high] = [start, start.value > high.value ? start : high];
  if (stop && !start) [low, high] = [stop.value < low.value ? stop : low, stop];
  const ends =
    low.dtype === high.dtype ? [low, high] : [low, high].map((end) => end.to({ dtype: 'float64' }));
  return concatVariables(ends, name);
}
