import { formatLocal } from '@wellhead/series/calendar';
import { show } from '@wellhead/units/internal';
import { type Note, reportOf } from '../notes.js';
import { type Column, findColumn } from '../read/column.js';
import { applyStatedZones } from '../read/reshape/stated-zones.js';
import { cellAt, type Row, withCell } from '../read/rows.js';
import type { ReadSeries } from '../read/series-reader.js';
import type { TextTable } from '../read/structure/text-table.js';
import type { ExplainedTable, ReadOptions, TableColumn } from '../table.js';
import { TableError } from '../table-error.js';
import { hasClock } from '../times/choose-date.js';
import { readDate } from '../times/dates.js';
import { saysHour } from '../times/header-words.js';
import type { DateOrder } from '../times/options.js';
import { asClocks, asDates, sampleOf } from '../times/time-columns.js';
import { findTimeSource } from '../times/time-source.js';
import { faultIn, readWrittenTimes } from '../times/written-times.js';
import { belongTogether, saysLeadTime } from './issue-words.js';

/** Each distinct time of issue as a version, by its text in the file. */
interface Issues {
  readonly versions: ReadonlyMap<string, string>;
  readonly versionsIn: string | undefined;
  readonly notes: readonly Note[];
}

/** Reads a file of forecasts into a series for each time of issue, key and column of values. */
export function readVersions(
  written: TextTable,
  header: string,
  options: ReadOptions,
  readSeries: ReadSeries,
): ExplainedTable {
  const column = findColumn(written.columns, header, 'versionColumn');
  const table = withClockHours(written, column);
  const parts = [column, ...partnerOf(column, table)];
  const textOf = (row: Row): string => parts.map(({ index }) => cellAt(row, index)).join(' ');
  // A zone in a title or a column of its own holds for the issues too.
  const zoned = applyStatedZones(table, options.timeZone);
  const firstRows = new Map<string, Row>();
  for (const row of zoned.rows) if (!firstRows.has(textOf(row))) firstRows.set(textOf(row), row);
  const order = options.dateOrder ?? findOrder(table, parts);
  const issues = readIssues(
    parts.map((part) => zoned.columns[table.columns.indexOf(part)] as Column),
    firstRows,
    order,
  );

  // In brackets, no later step takes a version for the time of its row.
  const rows = table.rows.map((row, at) =>
    withCell(row, column.index, `[${issues.versions.get(textOf(zoned.rows[at] as Row))}]`),
  );
  const leads = options.columns ? [] : table.columns.filter((each) => saysLeadTime(each.header));
  const columns = table.columns.filter(
    (each) => each === column || ![...parts, ...leads].includes(each),
  );
  const read = readByVersion(
    { ...table, columns, rows },
    column,
    { ...options, dateOrder: order },
    readSeries,
  );
  const versioned = byVersion(read.columns);
  const records = read.records && byVersion(read.records);
  checkAlike(versioned);
  const report = reportOf([...issues.notes, ...doubtIssues(versioned, column)]);
  return {
    ...read,
    columns: versioned,
    ...(records && { records }),
    versionsIn: issues.versionsIn ?? versioned[0]?.series.timeZone ?? records?.[0]?.timeZone,
    skippedColumns: [
      ...read.skippedColumns,
      ...leads.map(({ position, header }) => ({ position, header, reason: 'times' as const })),
    ],
    keyColumns: read.keyColumns.slice(1),
    evidence: [...report.evidence, ...read.evidence],
    warnings: [...report.warnings, ...read.warnings],
  };
}

/** Takes each one's version out of its key and name, and sorts them by it. */
function byVersion<Item extends Pick<TableColumn, 'key' | 'name'>>(
  items: readonly Item[],
): (Item & { version: string })[] {
  return items
    .map((item) => {
      const [marked = '', ...key] = item.key;
      return {
        ...item,
        name: item.name.slice(marked.length + 1),
        key,
        version: marked.slice(1, -1),
      };
    })
    .sort((a, b) => Number(a.version > b.version) - Number(a.version < b.version));
}

function readByVersion(
  table: TextTable,
  column: Column,
  options: ReadOptions,
  readSeries: ReadSeries,
): ExplainedTable {
  try {
    return readSeries(table, options, [column.header]);
  } catch (error) {
    if (!(error instanceof TableError && error.code === 'UNKNOWN_GRANULARITY')) throw error;
    // If every issue has only one row, all the issues together still show the step.
    const columns = table.columns.filter((each) => each !== column);
    const [merged] = readSeries(
      { ...table, columns },
      { ...options, duplicates: 'last' },
      [],
    ).columns;
    return readSeries(table, { ...options, granularity: merged?.series.granularity }, [
      column.header,
    ]);
  }
}

/** If every series ends before its version, the two columns of times may have been mixed up. */
function doubtIssues(columns: readonly TableColumn[], { header }: Column): Note[] {
  if (columns.length === 0 || columns.some(({ series, version = '' }) => series.end > version))
    return [];
  const text = `Every value is for a time before its issue in ${show(header)}.`;
  return [{ text, remedy: 'Check {versionColumn}.' }];
}

/** Writes the 12 of a column such as `run hour` as 12:00. */
function withClockHours(table: TextTable, issue: Column): TextTable {
  const hours = table.columns.find(
    (each) =>
      saysHour(each.header) &&
      belongTogether(each.header, issue.header) &&
      table.rows.every((row) => /^\d\d?$/.test(cellAt(row, each.index))),
  );
  if (!hours) return table;
  const { index } = hours;
  return {
    ...table,
    rows: table.rows.map((row) => withCell(row, index, `${cellAt(row, index)}:00`)),
  };
}

/** The `issue time` that goes with an `issue date`, or the other way round. */
function partnerOf(column: Column, { columns, rows }: TextTable): Column[] {
  const sample = sampleOf(rows);
  const isDate = (each: Column): boolean => {
    const dates = asDates(each, sample);
    return dates !== null && !hasClock(dates, sample);
  };
  const isClock = (each: Column): boolean => asClocks(each, sample, false) !== null;
  const fits = isDate(column) ? isClock : isClock(column) ? isDate : () => false;
  return columns
    .filter((each) => each !== column && belongTogether(each.header, column.header) && fits(each))
    .slice(0, 1);
}

/** A file has one order of day and month. Any of its columns of dates may show it, the issues last. */
function findOrder({ columns, rows }: TextTable, parts: readonly Column[]): DateOrder | undefined {
  const unclear = [...columns.filter((column) => !parts.includes(column)), ...parts].filter(
    ({ index }) => readDate(cellAt(rows[0] as Row, index), 'day-first')?.needsOrder,
  );
  for (const column of unclear) {
    try {
      return findTimeSource([column], rows, {}).date.format.order;
    } catch (error) {
      if (!(error instanceof TableError && error.code === 'AMBIGUOUS_DATE')) throw error;
    }
  }
  return undefined;
}

function readIssues(
  parts: readonly Column[],
  firstRows: ReadonlyMap<string, Row>,
  dateOrder: DateOrder | undefined,
): Issues {
  const rows = [...firstRows.values()];
  const [{ header }] = parts as [Column];
  const source = findTimeSource(parts, rows, { timeColumn: header, dateOrder });
  const fault = faultIn(source, rows);
  const { walls, offsets, datesOnly } = readWrittenTimes(source, rows, fault);
  const isInstant = !Number.isNaN(offsets[0]);
  const odd = offsets.findIndex((offset) => Number.isNaN(offset) === isInstant);
  if (odd >= 0) {
    const problem = `has ${isInstant ? 'no' : 'a'} UTC offset, unlike the first time of issue.`;
    throw fault('INVALID_TIME', odd, problem, 'Give all of them an offset, or none.');
  }
  // Only UTC keeps two issues of a repeated hour apart.
  const versions = new Map(
    [...firstRows.keys()].map((text, at) => [
      text,
      formatLocal((walls[at] as number) - (offsets[at] || 0)),
    ]),
  );
  const where = parts.map((part) => show(part.header)).join(' and ');
  const notes: Note[] = [
    { text: `The versions are the times in ${where}${isInstant ? ', in UTC' : ''}.` },
  ];
  if (datesOnly)
    notes.push({
      text: `${where} has no time of day, so each version counts as known from the midnight that starts its date.`,
      remedy: 'Add the time of issue, or a gate on that date may use a forecast that came later.',
    });
  return { versions, versionsIn: isInstant ? 'UTC' : (source.label.region ?? undefined), notes };
}

/** The versions of a series go into one curve, which has one granularity and one unit. */
function checkAlike(columns: readonly TableColumn[]): void {
  const firsts = new Map<string, TableColumn>();
  for (const column of columns) {
    const first = firsts.get(column.name) ?? column;
    firsts.set(column.name, first);
    const differ = (what: 'granularity' | 'unit'): string =>
      `The ${what} of ${show(column.name)} is ${first.series[what] ?? 'none'} in the version ${first.version}, but ${column.series[what] ?? 'none'} in ${column.version}.`;
    if (column.series.granularity !== first.series.granularity)
      throw new TableError('MIXED_GRANULARITY', {
        problem: differ('granularity'),
        remedy: 'Set {granularity} if rows are only missing, or split the file.',
      });
    if (column.series.unit?.key !== first.series.unit?.key)
      throw new TableError('CONFLICTING_UNITS', {
        problem: differ('unit'),
        remedy: 'Split the file.',
      });
  }
}
