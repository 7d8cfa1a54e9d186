import { at } from '../../points/points.js';
import type { Frame } from '../periods/curve-periods.js';
import type { Conversion } from '../sources/conversion.js';
import { ownPeriodsUnder, readOnto, type Source, sharesOf } from '../sources/source.js';

/** About how many periods are worked on at once. It bounds a step's time and its spare copies. */
const STRETCH_PERIODS = 2 ** 19;

/** What the rows of one series say, a column each. */
export interface Rows {
  readonly values: Float64Array;
  readonly coverage: Float64Array;
  readonly versions: Float64Array | undefined;
}

/** A source on a frame's periods, read a stretch at a time. */
export async function readRows(
  source: Source,
  frame: Frame,
  conversion: Conversion,
): Promise<Rows> {
  const { length } = frame;
  const periods = Math.max(length, ownPeriodsUnder(source, frame).length);
  const stretch = Math.ceil(length / Math.ceil(periods / STRETCH_PERIODS));
  const values = new Float64Array(length);
  const coverage = new Float64Array(length);
  let versions: Float64Array | undefined;
  for (let from = 0; from < length; from += stretch) {
    const part = frame.slice(from, Math.min(length, from + stretch));
    const reading = await readOnto(source, part, conversion);
    copyFinite(reading.data.values, values.subarray(from));
    coverage.set(sharesOf(reading), from);
    if (!reading.versions) continue;
    versions ??= new Float64Array(length);
    versions.set(reading.versions.values, from);
  }
  return { values, coverage, versions };
}

/** A total too large for a double is missing, as JSON has no infinity. */
function copyFinite(from: Float64Array, to: Float64Array): void {
  for (let index = 0; index < from.length; index++)
    to[index] = Number.isFinite(from[index]) ? at(from, index) : NaN;
}
