import { Zone } from '@wellhead/series/calendar';
import { unit as toUnit } from '@wellhead/units';
import { reportOf } from '../notes.js';
import { findQuoteTable } from '../quotes/quote-table.js';
import { readQuotes } from '../quotes/read-quotes.js';
import { buildRecords } from '../records/build-records.js';
import { readRecordTimes } from '../records/record-times.js';
import type { ExplainedTable, ReadOptions } from '../table.js';
import { TableError } from '../table-error.js';
import { readPeriods } from '../times/periods.js';
import { findTimeSource, type TimeSource } from '../times/time-source.js';
import { readVersions } from '../versions/read-versions.js';
import { type Column, findColumn } from './column.js';
import {
  checkSpellings,
  findKeys,
  type Group,
  groupRows,
  partitionerOf,
} from './columns/key-columns.js';
import { findValueColumns, type ValueColumn } from './columns/value-columns.js';
import { readCsv } from './formats/csv.js';
import { toContent } from './formats/decode.js';
import { readWorkbook } from './formats/workbook.js';
import { withKindHint } from './kind-hint.js';
import { checkOptions } from './options.js';
import { splitDayRows } from './reshape/day-rows.js';
import { joinTimeColumns } from './reshape/join-time-columns.js';
import { respellDayEnds } from './reshape/respell-day-ends.js';
import { applyStatedZones } from './reshape/stated-zones.js';
import type { Row, Sheet } from './rows.js';
import type { ReadSeries } from './series-reader.js';
import { findTextTable, type TextTable } from './structure/text-table.js';
import { findMonthTable } from './structure/title-month.js';
import { findUndatedTable } from './structure/undated-table.js';
import { type BuiltSeries, buildSeries, type ColumnRoles } from './values/build-series.js';
import { type Scan, scanColumn } from './values/number-scan.js';
import type { NumberSource } from './values/read-numbers.js';

/**
 * Reads a CSV file or a workbook (xlsx or xls) into one series for each column of values. A long file, with
 * a key column such as `area`, gives a series for each key. The layout is detected, and the result
 * says how the file was read. Empty cells and absent rows become missing points.
 * The option `type` reads quotes instead, and `versionColumn` the issues of a forecast. `irregular`
 * reads rows at any times as records.
 *
 * @throws {@link TableError} for anything that cannot be read exactly.
 * @example
 * ```ts
 * import { readTable } from '@wellhead/files';
 *
 * const csv = 'time,load [MW]\n2024-01-01 00:00,5\n2024-01-01 01:00,7\n';
 * const { columns } = await readTable(csv, { timeZone: 'Europe/Rome' });
 * columns[0].series.values; // Float64Array [5, 7]
 * ```
 */
export async function readTable(
  input: string | Uint8Array | ArrayBuffer,
  options: ReadOptions = {},
): Promise<ExplainedTable> {
  checkOptions(options);
  if (options.timeZone !== undefined) Zone.of(options.timeZone);
  if (options.unit !== undefined) toUnit(options.unit);

  const sheet = await readSheet(toContent(input), options);
  const find = (rows: Sheet): TextTable => findTextTable(rows, options);
  const read: ReadSeries = (...rest) => readSeries(sheet, ...rest);
  const { type, versionColumn } = options;
  if (type)
    return readQuotes(joinTimeColumns(findQuoteTable(sheet, find, options)), type, options, read);
  if (versionColumn !== undefined) return readVersions(find(sheet), versionColumn, options, read);
  return withKindHint(sheet, find, () =>
    read(
      findMonthTable(sheet, options) ?? findUndatedTable(sheet, options) ?? find(sheet),
      options,
      [],
    ),
  );
}

function readSeries(
  sheet: Sheet,
  found: TextTable,
  options: ReadOptions,
  fixedKeys: readonly string[],
): ExplainedTable {
  const unit = options.unit === undefined ? null : toUnit(options.unit);
  const table = respellDayEnds(joinTimeColumns(found));
  const dayRows = options.irregular ? null : splitDayRows(table, options);
  const { periodColumn } = dayRows ?? options;
  const main = splitColumns(
    dayRows?.periods ?? table,
    sheet,
    { ...options, periodColumn },
    fixedKeys,
  );
  const { times, source } = main;
  const fixed = fixedKeys.map((key) => findColumn(main.table.columns, key, 'keyColumns'));
  const repeats = (): boolean => fixed.length > 0 || timesRepeat(times, source.rows);
  const free = { ...source, columns: source.columns.filter((each) => !fixed.includes(each)) };
  const chosen =
    main.givenKeys ?? findKeys(free, [...times.columns, ...fixed], main.partitionBy, repeats);
  const keys = [...new Set([...fixed, ...chosen])];
  const groupsOf = ({ table: { rows }, partitionBy }: ColumnRoles): Group[] =>
    groupRows(rows, keys, partitionBy);
  const groups = groupsOf(main);
  const layout = findValueColumns(main.table, source, { keys, groups }, unit, options);
  if (!main.givenKeys) checkSpellings(groups);
  const build = (roles: ColumnRoles, values: readonly ValueColumn[]): BuiltSeries =>
    (options.irregular ? buildRecords : buildSeries)(
      roles === main ? groups : groupsOf(roles),
      { ...layout, values },
      roles,
      unit,
      options,
    );

  // In a table with a column for each hour, any other column (the day's total) is a daily series.
  const daily = layout.values.filter(({ index }) => index < (dayRows?.days.columns.length ?? 0));
  const others = layout.values.filter((column) => !daily.includes(column));
  const built = others.length > 0 ? [build(main, others)] : [];
  if (dayRows && daily.length > 0)
    built.push(build(splitColumns(dayRows.days, sheet, { ...options, granularity: 'Day' }), daily));
  // A day's row is not reported as skipped just because its cell for the skipped hour is empty.
  const skipped = built
    .flatMap((each) => each.skipped)
    .filter(({ reason }) => !dayRows || reason !== 'skipped time');
  return {
    columns: built.flatMap((each) => each.columns),
    ...(options.irregular && { records: built.flatMap((each) => each.records ?? []) }),
    format: sheet.format,
    encoding: sheet.encoding,
    separator: sheet.separator,
    sheet: sheet.sheet,
    headerLine: table.headerLine,
    times: times.description,
    keyColumns: keys.map(({ header }) => header),
    skippedColumns: layout.skipped,
    skippedRows: [...table.skipped, ...skipped]
      .sort((a, b) => a.line - b.line)
      .filter(({ line }, at, all) => line !== all[at - 1]?.line),
    ...reportOf([...built.flatMap((each) => each.notes), ...layout.notes]),
    rowCount: table.rows.length,
  };
}

function splitColumns(
  bare: TextTable,
  sheet: Sheet,
  options: ReadOptions,
  fixedKeys: readonly string[] = [],
): ColumnRoles {
  const table = applyStatedZones(bare, options.timeZone);
  const { rows, columns } = table;
  const givenKeys = options.keyColumns?.map((key) => findColumn(columns, key, 'keyColumns'));
  const times = findTimeSource(
    columns.filter((column) => !givenKeys?.includes(column) && !fixedKeys.includes(column.header)),
    rows,
    options,
    table.remarks,
  );
  const scans: Scan[] = [];
  const source: NumberSource = {
    rows,
    columns: columns.filter(({ index }) => !times.columns.some((time) => time.index === index)),
    scan: ({ index }: Column): Scan => (scans[index] ??= scanColumn(rows, index, options.missing)),
    separator: sheet.separator,
    decimalMark: options.decimalMark,
  };
  return { table, times, source, partitionBy: partitionerOf(rows), givenKeys };
}

/** The first rows of a file as text, to show someone whose file was refused. */
export async function readFirstRows(
  bytes: Uint8Array,
  options: ReadOptions,
  count: number,
): Promise<Pick<Row, 'line' | 'cells'>[]> {
  const { rows } = await readSheet(bytes, options);
  return rows.slice(0, count).map(({ line, cells }) => ({ line, cells }));
}

async function readSheet(content: string | Uint8Array, options: ReadOptions): Promise<Sheet> {
  const workbook = typeof content === 'string' ? null : await readWorkbook(content, options.sheet);
  return workbook ?? readCsv(content, options);
}

/** Whether two rows share a period, or as records overlap. The repeated hour of a clock change does not count. */
function timesRepeat(times: TimeSource, rows: readonly Row[]): boolean {
  try {
    if (times.options.irregular) {
      const { starts, ends } = readRecordTimes(times, rows, () => false);
      const order = [...rows.keys()].sort((a, b) => (starts[a] as number) - (starts[b] as number));
      const endOf = (row = -1): number => ends?.[row] ?? (starts[row] ?? -Infinity) + 1;
      return order.some((row, at) => (starts[row] as number) < endOf(order[at - 1]));
    }
    const placed = readPeriods(times, rows, () => true).indexOfRow.filter((index) => index >= 0);
    return placed.sort().some((index, at) => index === placed[at - 1]);
  } catch (error) {
    if (error instanceof TableError) return true;
    throw error;
  }
}
