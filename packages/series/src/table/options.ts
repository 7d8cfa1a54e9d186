import type { GranularityLike } from '../calendar/granularity.js';
import type { AggregationRule } from '../resample/aggregation-rule.js';
import type { ResampleMethod } from '../resample/methods.js';
import type { OntoOptions } from '../resample/reduce.js';
import type { ResampleOptions } from '../resample/resample-series.js';
import type { TimeSeriesJSON } from '../time-series/json.js';
import type { Description, Placement } from '../time-series/options.js';
import type { TimeSeries } from '../time-series/time-series.js';

/** One item for each column, by name. Use a `Map` or pairs to keep the order of names like `2024`. */
export type ByColumn<Item> = Readonly<Record<string, Item>> | Iterable<readonly [string, Item]>;

/** The values of a column, with its unit, rule and metadata. */
export interface ColumnInit extends Description {
  /** One value for each period. Null or NaN is missing. */
  readonly values: ArrayLike<number | null>;
  /** For each value, the share of its period that has data. Default 1. */
  readonly coverage?: ArrayLike<number> | null | undefined;
}

/** The input of `TimeSeriesTable.from`. All columns have the same number of values. */
export interface TableInit extends Placement {
  readonly columns: ByColumn<ColumnInit>;
}

/** Options for `TimeSeriesTable.fromRows`. The grid is inferred as in `TimeSeries.fromPoints`. */
export interface FromRowsOptions extends Pick<Placement, 'dayStartsAt' | 'yearStartsIn'> {
  readonly granularity?: GranularityLike | undefined;
  readonly timeZone?: string | undefined;
  /** The key that holds each row's time. Default: `time`. */
  readonly timeKey?: string | undefined;
  /** The unit, rule and metadata of any of the columns. */
  readonly columns?: ByColumn<Description> | undefined;
}

/** A period's start as ISO text, and each column's value or null. */
export type TableRow<TimeKey extends string = 'time'> = Record<TimeKey, string> &
  Record<string, number | string | null>;

/** How one column is resampled. */
export interface ColumnResampling extends Omit<OntoOptions, 'weightedBy'> {
  /** The volumes by which to weigh a mean: the name of a column, or a series. */
  readonly weightedBy?: string | TimeSeries | undefined;
}

/** Resampling options for all columns, with overrides for single ones. */
export interface TableResampleOptions extends Omit<ResampleOptions, 'granularity' | 'weightedBy'> {
  readonly columns?: ByColumn<ResampleMethod | AggregationRule | ColumnResampling> | undefined;
}

/** A table as plain data, which `TimeSeriesTable.fromJSON` reads back without loss. */
export interface TimeSeriesTableJSON {
  /** The version of this format. */
  readonly version: 1;
  readonly columns: { readonly name: string; readonly series: TimeSeriesJSON }[];
}
