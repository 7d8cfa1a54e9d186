import { excludedRows, takeRows } from '../binned/columns.js';
import { asArray } from '../data-array/raw-array.js';
import { lengthOf, type Shaped, volume } from '../variable/dims.js';
import { allocate, type FloatValues, type Values } from '../variable/dtype.js';
import type { Events, RawVariable } from '../variable/raw-variable.js';
import { transpose } from '../variable/views.js';
import { mapBuffers } from '../variable/wrap.js';

/**
 * The inputs of a reduction. Those from `offsets[i]` to before `offsets[i + 1]` give element `i` of
 * the result.
 */
export interface Groups extends Shaped {
  readonly offsets: Int32Array;
  readonly values: Values;
  readonly variances: FloatValues | undefined;
}

/** Lines up the elements, or the events, that reducing `dims` brings together. */
export function groupsOf(
  data: RawVariable,
  dims: readonly string[],
  masks: readonly RawVariable[],
  skipNaN: boolean,
): Groups {
  const kept = data.dims.filter((dim) => !dims.includes(dim));
  const shape = kept.map((dim) => lengthOf(data, dim));
  const ordered = transpose(data, [...kept, ...data.dims.filter((dim) => dims.includes(dim))]);
  const length = volume(dims.map((dim) => lengthOf(data, dim)));
  const offsets = allocate('int32', volume(shape) + 1).map((_, group) => group * length);
  const flat = mapBuffers(ordered, {}, (buffer) => buffer);
  const all = { dims: kept, shape, offsets, values: flat.values, variances: flat.variances };
  const counted = withoutExcluded(all, flat, masks, skipNaN);
  return data.events ? groupEvents(counted, data.events, skipNaN) : counted;
}

/** Drops from `groups` the elements of `data` that are masked or, with `skipNaN`, are NaN. */
export function withoutExcluded(
  groups: Groups,
  data: RawVariable,
  masks: Iterable<RawVariable>,
  skipNaN: boolean,
): Groups {
  const excluded = excludedRows(masks, data, skipNaN);
  if (!excluded?.includes(1)) return groups;
  const rows = allocate('int32', excluded.length);
  let [row, count] = [0, 0];
  const offsets = groups.offsets.map((end) => {
    for (; row < end; row++) if (!excluded[row]) rows[count++] = row;
    return count;
  });
  return { ...groups, offsets, ...pick(data, rows.subarray(0, count)) };
}

/** Turns groups of bin numbers into groups of their unmasked events. */
function groupEvents(bins: Groups, { begin, end, content }: Events, skipNaN: boolean): Groups {
  const { data, masks } = asArray(content);
  const excluded = excludedRows(masks.values(), data, skipNaN) ?? allocate('bool', data.size);
  const numbers = bins.values as Int32Array;
  const total = numbers.reduce((sum, bin) => sum + (end[bin] ?? 0) - (begin[bin] ?? 0), 0);
  const rows = allocate('int32', total);
  let [at, count] = [0, 0];
  const offsets = bins.offsets.map((stop) => {
    for (; at < stop; at++) {
      const bin = numbers[at] as number;
      for (let row = begin[bin] as number; row < (end[bin] as number); row++) {
        if (!excluded[row]) rows[count++] = row;
      }
    }
    return count;
  });
  return { ...bins, offsets, ...pick(data, rows.subarray(0, count)) };
}

/** The values and variances at these row-major indices of `data`. */
function pick(data: RawVariable, rows: Int32Array): Pick<Groups, 'values' | 'variances'> {
  const { values, variances } = takeRows(data, rows, 'row');
  return { values, variances };
}
