import type { TimeSeries } from '@wellhead/series';
import type { UnitLike } from '@wellhead/units';
import type { TimeOptions } from './times/index.js';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
export type DecimalMark = 'point' | 'comma';

/** What a file does not say for itself. Each option settles one thing that is otherwise detected. */
export interface ReadOptions extends TimeOptions {
  /** The unit of the values. A header that names another, as in `load [MW]`, is an error. */
  readonly unit?: UnitLike;
  /** Whether headers and a unit row may give units. With `ignore`, they are only text. */
  readonly headerUnits?: 'read' | 'ignore';
  /** The columns to read, by header or by name. By default, every column of values. */
  readonly columns?: readonly string[];
  /** The columns that tell a long file's series apart. An empty list says that there are none. */
  readonly keyColumns?: readonly string[];
  /** Whether one and a half is written `1.5` or `1,5`. By default, each column's rows tell. */
  readonly decimalMark?: DecimalMark;
  /** Cells that mean a missing value, besides the usual ones such as `-` and `N/A`. */
  readonly missing?: readonly string[];
  /** Which row wins where two give one time different values. By default, that is an error. */
  readonly duplicates?: 'error' | 'first' | 'last';
  /** The encoding of a CSV file's bytes. */
  readonly encoding?: Encoding;
  /** The one character between a CSV file's cells. */
  readonly separator?: string;
  /** The name of a workbook's sheet. By default, the only one that holds times. */
  readonly sheet?: string;
  /** The line of the header, counted from 1. */
  readonly headerLine?: number;
  /** Lines to leave out, counted from 1. */
  readonly skipLines?: readonly number[];
}

/** A series, and the name that heads its column. */
export interface NamedSeries {
  readonly name: string;
  readonly series: TimeSeries;
}

/**
 * A column of values, or in a long file one key's share of it. Its `name` is unique in the table:
 * the key, if any, and then the header without the unit, as in `DE load`.
 */
export interface TableColumn extends NamedSeries {
  readonly header: string;
  /** The series' cells in the key columns. Empty unless the file is long. */
  readonly key: readonly string[];
  /** Null where no number in the column has one, and for a workbook's number cells. */
  readonly decimalMark: DecimalMark | null;
}

/** A column that holds no values to read. */
export interface SkippedColumn {
  /** Counted from 1. */
  readonly position: number;
  readonly header: string;
  /** `ids` are numbers that name a thing or count the rows. */
  readonly reason: 'times' | 'text' | 'ids' | 'no header' | 'empty';
}

/** A row that is neither the header nor data. Blank rows are not listed. */
export interface SkippedRow {
  readonly line: number;
  readonly reason:
    | 'title'
    | 'comment'
    | 'units'
    | 'header'
    | 'total'
    | 'skipped time'
    | 'duplicate'
    | 'asked';
}

/** What a file holds, and how it was understood. Series of one key span the same periods. */
export interface Table {
  readonly columns: readonly TableColumn[];
  readonly format: 'csv' | 'xlsx';
  /** Null for a workbook, and for content given as text. */
  readonly encoding: Encoding | null;
  /** Null for a workbook. */
  readonly separator: string | null;
  /** Null for CSV. */
  readonly sheet: string | null;
  readonly headerLine: number;
  /** Where the times came from and how they were read, in words. */
  readonly times: string;
  /** The headers of a long file's key columns. */
  readonly keyColumns: readonly string[];
  /** Empty where the `columns` option made the choice. */
  readonly skippedColumns: readonly SkippedColumn[];
  readonly skippedRows: readonly SkippedRow[];
  /** The number of data rows. */
  readonly rowCount: number;
}
