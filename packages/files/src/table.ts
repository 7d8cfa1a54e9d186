import type { Granularity, TimeSeries } from '@wellhead/series';
import type { UnitLike } from '@wellhead/units';

/** What a file does not say for itself. */
export interface ReadOptions {
  /**
   * The IANA zone of the series, and of times that have no offset. It may be left out where
   * every time has an offset, and is then UTC.
   */
  readonly timeZone?: string;
  /** The unit of the values. A header that names another, as in `load [MW]`, is an error. */
  readonly unit?: UnitLike;
  /** The length of one row's period. By default, the commonest step between the times. */
  readonly granularity?: Granularity;
  /** The columns to read, by header or by name. By default, every column of values. */
  readonly columns?: readonly string[];
  /** The header of the column that holds each period's start. By default, the one with times. */
  readonly timeColumn?: string;
  /** Whether one and a half is written `1.5` or `1,5`. By default a point, unless in doubt. */
  readonly decimalMark?: 'point' | 'comma';
}

/** A series, and the name that heads its column. */
export interface NamedSeries {
  readonly name: string;
  readonly series: TimeSeries;
}

/** A column of values. Its `name` is the header without the unit. */
export interface TableColumn extends NamedSeries {
  readonly header: string;
}

/** A column that holds no values to read. */
export interface SkippedColumn {
  /** Counted from 1. */
  readonly position: number;
  readonly header: string;
  readonly reason: 'times' | 'text' | 'no header';
}

/** What a file holds. All its series span the same periods, from the first time to the last. */
export interface Table {
  readonly columns: readonly TableColumn[];
  /** The header of the column that the times came from. */
  readonly timeColumn: string;
  /** Empty where the `columns` option made the choice. */
  readonly skippedColumns: readonly SkippedColumn[];
  /** The number of rows under the header, blank ones aside. */
  readonly rowCount: number;
}
