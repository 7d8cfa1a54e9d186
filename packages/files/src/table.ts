import type { AggregationRule, TimeSeries } from '@wellhead/series';
import type { UnitLike } from '@wellhead/units';
import type { TableQuoteField, TableQuotes } from './quotes/quotes.js';
import type { TableRecords } from './records/table-records.js';
import type { SpellOption } from './table-error.js';
import type { TimeOptions } from './times/options.js';

/** The text encodings that `readTable` can decode. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
/** Whether one and a half is written `1.5` (`point`) or `1,5` (`comma`). */
export type DecimalMark = 'point' | 'comma';

/**
 * Options of `readTable`. Set one where detection fails or the file lacks the information. Most
 * files need only `timeZone`. Headers match in any letter case and spacing.
 */
export interface ReadOptions extends TimeOptions {
  /**
   * The unit of the values. It is an error if the file names another, as in `load [MW]`. A column
   * in per cent is then left out.
   */
  readonly unit?: UnitLike;
  /**
   * Whether the values add up or average. Default: by the unit, but prices and rates average.
   *
   * A bare currency is a price if its header, a key or a title has a word such as price or rate. A
   * currency that only a title or a side column names also averages, unless a word says that it is
   * an amount. Headers such as `USD` are exchange rates, with no unit, if a title says so, if there
   * are many currencies, or if the values are fine or steady.
   */
  readonly rule?: Exclude<AggregationRule, 'Undefined'>;
  /**
   * `read` (the default) takes units from headers, titles and cells. `ignore` treats them as text.
   *
   * Any unit counts in square brackets, in a row next to the header, or in a column `unit`. Common
   * energy units also count in parentheses or as a word, as in `(€/MWh)`, `use_kwh` or
   * `ConsumptionMWh`, but `(N)` and `(min)` stay words. A column with no unit of its own takes one
   * from a currency column, or from a title or footer that fits its name.
   *
   * A multiple is applied, so `thousand MWh` and `Mio. kWh` are GWh. One that may be a rating, as
   * in `Wind farm (1000 MW)`, only gives a warning.
   */
  readonly headerUnits?: 'read' | 'ignore';
  /**
   * The columns to read, by header or by name. By default, every column of values.
   *
   * Ids are skipped unless they are named here. They are whole numbers under a header such as
   * `meter_id`, those that never change under `meter` or `id`, those that count the rows under `id`
   * or `No.`, and those that are constant for each key and look like ids. A `year`, `hour` or
   * `period` beside a whole time is skipped too.
   */
  readonly columns?: readonly string[];
  /**
   * The headers of the key columns in a long file, which has several rows for each time: with
   * `['area']`, each area becomes a series. Pass `[]` if there are none.
   *
   * By default a column is a key if it tells apart many rows of the same time, or if its text
   * varies under a header such as `area` or `meter`. A column of numbers needs such a header, or
   * one like `plant_id`. Keys that differ only in letter case or a last full stop need this option.
   */
  readonly keyColumns?: readonly string[];
  /**
   * Whether one and a half is written `1.5` or `1,5`. Dots, commas, apostrophes or spaces may stand
   * between thousands, and `−` and exponents are read.
   *
   * By default all of a column's rows decide its mark. If they all read both ways, like `1.234`,
   * the other columns decide where they agree, and a comma as separator counts for the point.
   * Otherwise the file is refused.
   */
  readonly decimalMark?: DecimalMark;
  /**
   * Further texts that mean a missing value. The usual ones, such as `-`, `n/e`, `N/A`, `NaN` and
   * `#DIV/0!`, always do.
   */
  readonly missing?: readonly string[];
  /** Which row to keep if two give different values for the same time. Default: `error`. */
  readonly duplicates?: 'error' | 'first' | 'last';
  /** The encoding of a CSV file's bytes. Default: detected. */
  readonly encoding?: Encoding;
  /**
   * The character between a CSV file's cells. Default: what a first line `sep=` names, or else
   * detected among `,`, `;`, `|` and tab.
   */
  readonly separator?: string;
  /** The name of a workbook's sheet. By default, the only one that holds times. */
  readonly sheet?: string;
  /**
   * The line of the header, counted from 1. Default: detected.
   *
   * A header may have a row of units, and an upper row that names groups: `DE` over `load` gives
   * `DE load`. An upper cell also heads the blank ones after it. A row that could be a title is
   * skipped as one. A last header that no row has a cell for is a label.
   */
  readonly headerLine?: number;
  /**
   * Lines to leave out, counted from 1. Comments, repeated headers and totals are left out anyway.
   * A total needs a label, or must be its columns' sum.
   */
  readonly skipLines?: readonly number[];
  /**
   * Reads trade dates, contracts and prices into `quotes`. By default, series are read. These
   * headers show the layouts:
   *
   * - `Date,Contract,Settlement,Volume`, or `Contract,Settlement` with the date in a title or
   *   `date`.
   * - `Date,Delivery Start,Delivery End,Price`, where the end is the last day or the day after it.
   * - `Date,Tenor,Delivery,Price` or `Date,Period,Year,Price`.
   * - `Date,Contract,Side,Price`, with a row for each field.
   * - `Date,Feb-26,Q2-26`, or `Date,Feb-26 Bid,Feb-26 Ask` in one row or two.
   * - `Contract,2026-01-15,2026-01-16`, where other columns of numbers are not read.
   *
   * Contracts are also read in other languages and orders, such as `Mär 26`, `T2 2026`, `02/2026`
   * and `YR-27`. Another word beside one is a key, as in `TTF Feb-26`.
   *
   * Trade dates give daily quotes, even if there is one a week or each has a closing time. Several
   * times a day give quotes of their step. Irregular ticks are refused.
   */
  readonly type?: 'assessment' | 'bidask';
  /** The header of the column of contracts in a long file of quotes. Default: detected. */
  readonly productColumn?: string;
  /**
   * The header for each field of a quote: `{ settlement: 'Px' }`. By default it is found by its
   * words, such as `Settle`, `Schlusskurs` or `Bid Size`. In an assessment with no settlement
   * column, a plain price is the settlement. Columns with no field, such as the open interest, are
   * skipped.
   */
  readonly fields?: { readonly [Field in TableQuoteField]?: string };
  /**
   * What to do with a contract that is no known product, such as `BOM`. Default: `error`. One that
   * is kept can be queried by its text, but `forwardCurve` refuses it.
   *
   * `M1` and `Q1` with no year are unknown, since they may or may not be relative. So are spreads,
   * strips such as `Jan-Mar 26`, and exchange codes.
   */
  readonly otherProducts?: 'error' | 'skip' | 'keep';
  /**
   * The header of the column with each forecast's time of issue. Each issue gives its own series.
   * If its date and time are two columns, name either. A column such as `horizon` is skipped.
   */
  readonly versionColumn?: string;
}

/** A series, and the name that heads its column. */
export interface NamedSeries {
  readonly name: string;
  readonly series: TimeSeries;
}

/**
 * One series read from a file. A long file gives one for each key and column of values. `name` is
 * unique in the table: the key, if any, and then the header without its unit, as in `DE load`. A
 * less common unit stays in the name, as in `Rate (p/kWh)`, so that names never change.
 */
export interface TableColumn extends NamedSeries {
  readonly header: string;
  /**
   * This series' values in the key columns, such as `['DE']`. Empty if there are no key columns.
   */
  readonly key: readonly string[];
  /** With `versionColumn`, the time of issue, with no zone. `name` is then unique in each version. */
  readonly version?: string;
  /** The mark used to read the column. Null for whole numbers and for a workbook's number cells. */
  readonly decimalMark: DecimalMark | null;
  /** Whether the unit comes from less direct evidence, such as a title or a currency column. */
  readonly isUnitInferred?: boolean;
  /** Whether longer rows, such as hours among quarter hours, were spread by the series' rule. */
  readonly isSpread?: boolean;
}

/** A column that holds no values to read. */
export interface SkippedColumn {
  /** The column's number in the file, counted from 1. */
  readonly position: number;
  readonly header: string;
  /** What the column holds. `ids` are numbers that are not values, such as meter or row numbers. */
  readonly reason: 'times' | 'text' | 'ids' | 'percentages' | 'no field' | 'no header' | 'empty';
}

/**
 * A row that was not read as data. Blank rows are not listed. `skipped time` is an empty row at a
 * time that the clocks skipped, `duplicate` lost to another row, and `asked` is in `skipLines`.
 * `off grid` is an extra reading that the `offGrid` option left out.
 */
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
    | 'off grid'
    | 'asked';
}

/** A guess that changes numbers, and that the file does not settle. */
export interface TableWarning {
  /** What was assumed, and the option that settles it. */
  readonly message: string;
  /** The message with your own names for the options, such as `--stamp` for `stamp`. */
  explain(spellOption: SpellOption): string;
}

/** The series in a file, and how it was read. Series with the same key span the same periods. */
export interface Table {
  readonly columns: readonly TableColumn[];
  /** With the option `type`, the curves of quotes. `columns` is then empty. */
  readonly quotes?: readonly TableQuotes[];
  /** With the option `irregular`, the records of each key and column. `columns` is then empty. */
  readonly records?: readonly TableRecords[];
  /** With `versionColumn`, the zone of the versions, as `forGate` needs it. */
  readonly versionsIn?: string;
  readonly format: 'csv' | 'xlsx' | 'xls';
  /** The encoding that was read. Null for a workbook, and for content given as text. */
  readonly encoding: Encoding | null;
  /** The character between cells. Null for a workbook. */
  readonly separator: string | null;
  /** The name of the sheet that was read. Null for CSV. */
  readonly sheet: string | null;
  readonly headerLine: number;
  /** Describes how the times were read, such as `ends in "Hour Ending", month-first`. */
  readonly times: string;
  /** The headers of a long file's key columns. */
  readonly keyColumns: readonly string[];
  /** The columns that gave no series, and why. Empty if the `columns` option was set. */
  readonly skippedColumns: readonly SkippedColumn[];
  readonly skippedRows: readonly SkippedRow[];
  /** The number of data rows. */
  readonly rowCount: number;
}

/** What `readTable` gives: a {@link Table}, with the reasons for how it was read and the doubts. */
export interface ExplainedTable extends Table {
  /** Sentences that say what in the file settled a unit, a rule, the dates or the stamps. */
  readonly evidence: readonly string[];
  readonly warnings: readonly TableWarning[];
}
