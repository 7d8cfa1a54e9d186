import { TimeSeries, type TimeSeriesInit, TimeSeriesTable } from '@wellhead/series';
import type { Grid } from '@wellhead/series/calendar';
import { excludedRows } from '../binned/columns.js';
import { DataArray } from '../classes/arrays.js';
import { Dataset } from '../classes/dataset.js';
import {
  BinEdgeError,
  checkOptions,
  DimensionError,
  DTypeError,
  invalidArgument,
  keysOf,
  show,
} from '../errors.js';
import { checkSharedOptions, hasOtherUnit } from '../shared-options.js';
import { showSizes } from '../variable/dims.js';
import { isNumeric } from '../variable/dtype.js';
import { broadcastTo } from '../variable/views.js';
import { type CalendarOptions, findGrid } from './find-grid.js';
import { coverageName } from './from-series.js';
import { factsOf } from './series-facts.js';

const CALENDAR_KEYS = ['timeZone', 'granularity', 'dayStartsAt', 'yearStartsIn'];
const DESCRIPTION_KEYS = [
  'rule',
  'basis',
  'name',
  'description',
  'attributes',
  'dataType',
  'structure',
] as const;

/** The metadata of a series, which an array does not carry. */
type Description = Pick<TimeSeriesInit, (typeof DESCRIPTION_KEYS)[number]>;

/** The calendar, and the series' rule and metadata. */
export interface ToTimeSeriesOptions extends CalendarOptions, Description {}

/** The calendar, and each column's rule and metadata by name. */
export interface ToTimeSeriesTableOptions extends CalendarOptions {
  readonly columns?: Readonly<Record<string, Description>>;
}

/**
 * Copies 1-D data into a series. The coord of its dim must hold datetime bin edges. NaN and masked
 * values become missing. Variances are dropped, since a series has none.
 *
 * @throws {@link BinEdgeError} if the bins are not consecutive periods in `timeZone`.
 */
export function toTimeSeries(source: DataArray, options: ToTimeSeriesOptions): TimeSeries {
  if (!(source instanceof DataArray)) throw invalidArgument('a DataArray', source);
  const grid = gridOf(source, options);
  checkDescription('toTimeSeries', options, source, CALENDAR_KEYS);
  const { timeZone, granularity, dayStartsAt, yearStartsIn, ...description } = options;
  return seriesOf(source, grid, description);
}

/** As {@link toTimeSeries}, with a column for each item. */
export function toTimeSeriesTable(
  source: Dataset,
  options: ToTimeSeriesTableOptions,
): TimeSeriesTable {
  if (!(source instanceof Dataset)) throw invalidArgument('a Dataset', source);
  const grid = gridOf(source, options);
  const changesUnit = [...source].some(([, item]) => hasOtherUnit(options, item.unit));
  checkSharedOptions('toTimeSeriesTable', options, [...CALENDAR_KEYS, 'columns'], {
    misleading: ['rule', 'basis', ...(changesUnit ? ['unit'] : [])],
  });
  const descriptions = new Map(Object.entries(options.columns ?? {}));
  for (const [name, description = {}] of descriptions) {
    checkDescription(`The column ${show(name)}`, description, source.get(name));
  }
  return TimeSeriesTable.fromColumns(
    [...source].map(
      ([name, item]) => [name, seriesOf(item, grid, descriptions.get(name))] as const,
    ),
  );
}

/** A `unit` converts nothing, so it passes only if the data is in that unit already. */
function checkDescription(
  method: string,
  options: object,
  { unit }: DataArray,
  moreKeys: readonly string[] = [],
): void {
  const rest = hasOtherUnit(options, unit) ? options : { ...options, unit: undefined };
  checkOptions(method, keysOf(options) ? rest : options, [...moreKeys, ...DESCRIPTION_KEYS]);
}

function gridOf(source: DataArray | Dataset, options: CalendarOptions): Grid {
  const [dim, ...others] = source.dims;
  if (dim === undefined || others.length > 0) {
    throw new DimensionError(
      `A series has one dim, but this has ${showSizes(source)}. Slice or reduce to the time dim.`,
    );
  }
  if (!source.coords.has(dim) || !source.coords.isEdges(dim, dim)) {
    throw new BinEdgeError(
      `The dim ${show(dim)} has no coord of bin edges. Assign one from timeEdges(), or use hist.`,
    );
  }
  const [item] = source instanceof Dataset ? [...source].map(([, array]) => array) : [source];
  return findGrid(source.coords.get(dim), options, item && factsOf(item).dayStartsAt);
}

function seriesOf(source: DataArray, grid: Grid, description: Description = {}): TimeSeries {
  const { data, coords, masks, name } = source;
  if (data.isBinned)
    throw new DTypeError('A series cannot hold binned data. Reduce it first, as with bins.sum().');
  if (!isNumeric(data.dtype) && data.dtype !== 'bool') {
    throw new DTypeError(`A series cannot hold ${data.dtype} data. Give numbers or bools.`);
  }
  const values = Float64Array.from(data.values as ArrayLike<number | bigint>, Number);
  const masked = excludedRows(masks.values(), data, false);
  if (masked) for (let i = 0; i < masked.length; i++) if (masked[i]) values[i] = Number.NaN;
  const shares = [coverageName(name), coverageName()].find((key) => coords.has(key));
  const coverage =
    shares === undefined
      ? undefined
      : Float64Array.from(
          broadcastTo(coords.get(shares), data).values as Float64Array,
          (share, i) =>
            // A gap that was filled in the array has a value but still a share of 0. It counts as fully
            // covered.
            Number.isNaN(values[i]) ? 0 : share || 1,
        );
  return TimeSeries.from({
    name: name || null,
    basis: factsOf(source).basis,
    ...description,
    grid,
    unit: data.unit,
    values,
    coverage,
  });
}
