import type { PeriodRange } from '@wellhead/series/internal';
import { at } from '../../points/points.js';
import { ownPeriodsUnder } from '../periods/curve-periods.js';
import type { Conversion } from '../sources/conversion.js';
import { readResampled } from '../sources/read-resampled.js';
import { coverageOf, type Source } from '../sources/source.js';

/** About how many periods are resampled in one step. It bounds the step's time and memory. */
const MAX_PERIODS_PER_READ = 2 ** 19;

/** The rows of one series, as columns. */
export interface Rows {
  readonly values: Float64Array;
  readonly coverage: Float64Array;
  readonly versions: Float64Array | undefined;
}

/** Reads a source's rows for some periods, in several steps if they cover much data. */
export async function readRows(
  source: Source,
  periods: PeriodRange,
  conversion: Conversion,
): Promise<Rows> {
  const { length } = periods;
  const longest = Math.max(length, ownPeriodsUnder(source, periods).length);
  const rowsPerRead = Math.ceil(length / Math.ceil(longest / MAX_PERIODS_PER_READ));
  const values = new Float64Array(length);
  const coverage = new Float64Array(length);
  let versions: Float64Array | undefined;
  for (let from = 0; from < length; from += rowsPerRead) {
    const range = periods.slice(from, Math.min(length, from + rowsPerRead));
    const reading = await readResampled(source, range, conversion);
    copyFinite(reading.data.values, values.subarray(from));
    coverage.set(coverageOf(reading), from);
    if (!reading.versions) continue;
    versions ??= new Float64Array(length);
    versions.set(reading.versions.values, from);
  }
  return { values, coverage, versions };
}

/** A sum that overflows to Infinity becomes missing, since JSON has no infinity. */
function copyFinite(from: Float64Array, to: Float64Array): void {
  for (let index = 0; index < from.length; index++)
    to[index] = Number.isFinite(from[index]) ? at(from, index) : NaN;
}
