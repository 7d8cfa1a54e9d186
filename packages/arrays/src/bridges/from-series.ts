import { TimeSeries, TimeSeriesTable } from '@wellhead/series';
import { DataArray, type Variable } from '../classes/arrays.js';
import { Dataset } from '../classes/dataset.js';
import { array } from '../create/create.js';
import { invalidArgument } from '../errors.js';
import { hasOtherUnit, readSharedOptions } from '../shared-options.js';
import { factsCoord } from './series-facts.js';
import { edgesOf } from './time-edges.js';

/** The name of the time dim and of its coord. */
export interface TimeDimOption {
  /** Default `time`. */
  readonly dim?: string;
}

/**
 * The name of the coverage coord. A table's columns share their coords, so each column's has its
 * own name.
 */
export function coverageName(column?: string): string {
  return column === undefined ? 'coverage' : `${column}.coverage`;
}

/**
 * Copies a series into a DataArray. Its periods become datetime bin edges in ms, and missing values
 * NaN. If any period has only part of its data, the coord `coverage` holds each period's share,
 * from 0 to 1. The series' basis travels in the unaligned coord `series`.
 */
export function fromTimeSeries(series: TimeSeries, options?: TimeDimOption): DataArray {
  if (!(series instanceof TimeSeries)) throw invalidArgument('a TimeSeries', series);
  const dim = readDim('fromTimeSeries', options, [series]);
  return new DataArray({
    data: dataOf(series, dim),
    coords: [[dim, edgesOf(series, dim)], ...coverageOf(series, dim), ...factsCoord(series)],
    name: series.name ?? '',
  });
}

/** As {@link fromTimeSeries}, with an item for each column. Coverage is in `<column>.coverage`. */
export function fromTimeSeriesTable(table: TimeSeriesTable, options?: TimeDimOption): Dataset {
  if (!(table instanceof TimeSeriesTable)) throw invalidArgument('a TimeSeriesTable', table);
  const names = table.columnNames;
  const dim = readDim(
    'fromTimeSeriesTable',
    options,
    names.map((name) => table.column(name)),
  );
  return new Dataset({
    data: names.map((name) => [name, dataOf(table.column(name), dim)] as const),
    coords: [
      [dim, edgesOf(table.column(names[0] as string), dim)],
      ...names.flatMap((name) => coverageOf(table.column(name), dim, name)),
      ...names.flatMap((name) => factsCoord(table.column(name), name)),
    ],
  });
}

/** The options may be those of `toTimeSeries` too. */
function readDim(method: string, options: TimeDimOption | undefined, all: TimeSeries[]): string {
  const misleading = all.some(({ unit }) => hasOtherUnit(options, unit)) ? ['unit'] : [];
  const others = { related: ['timeZone', 'unit'], misleading };
  return readSharedOptions(method, options, ['dim'], others).dim ?? 'time';
}

function dataOf({ values, unit }: TimeSeries, dim: string): Variable {
  return array({ dims: [dim], values, unit });
}

function coverageOf(series: TimeSeries, dim: string, column?: string): [string, Variable][] {
  const values = series.coverage();
  const isPartial = values.some((share) => share > 0 && share < 1);
  return isPartial ? [[coverageName(column), array({ dims: [dim], values })]] : [];
}
