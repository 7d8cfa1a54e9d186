import { stepOf } from '@wellhead/series/calendar';
import { show } from '@wellhead/units/internal';
import type { ReadOptions } from '../../table.js';
import { TableError } from '../../table-error.js';
import { CellReader } from '../../times/cell-reader.js';
import { hasClock } from '../../times/choose-date.js';
import { monthNamed } from '../../times/month-names.js';
import { readPeriods } from '../../times/periods.js';
import { sampleOf } from '../../times/time-columns.js';
import { findTimeSource, type TimeSource } from '../../times/time-source.js';
import type { Column } from '../column.js';
import { cellAt, type Row } from '../rows.js';
import type { TextTable } from '../structure/text-table.js';
import { arePeriods, findPeriodHeaders, type PeriodHeaders } from './period-headers.js';
import { type DayRows, unfoldDays } from './unfold-days.js';

/**
 * Recognises a table with a row for each day and a column for each period (`H1` to `H24`), and
 * unfolds it. Returns null for any other table, or if `granularity` is a day or longer.
 */
export function splitDayRows(table: TextTable, options: ReadOptions): DayRows | null {
  const { granularity } = options;
  if (granularity && stepOf(granularity) === null) return null;
  if (!granularity) refuseQuarterColumns(table);
  const found = findPeriodHeaders(table.columns);
  const likely = found.filter((run) => arePeriods(run) !== 'no');
  const runs = likely.length === 0 && granularity ? found.filter((run) => run.saysPeriods) : likely;
  const [run] = runs;
  const parts = partsOfYearOrMonth(table.columns, found);
  if (!run && !parts) return null;

  const taken = new Set(runs.flatMap(({ columns }) => columns.map(({ index }) => index)));
  const others = table.columns.filter(({ index }) => !taken.has(index));
  const times = findTimeSource(others, table.rows, options, table.remarks);
  const span = spanOfRows(times, table.rows);
  const refuse = (problem: string, remedy: string): TableError =>
    new TableError('UNKNOWN_LAYOUT', { line: table.headerLine, problem, remedy });
  if (parts && span === parts.of) {
    const problem = `The columns ${rangeOf(parts.columns)} divide each row's ${span.toLowerCase()}.`;
    throw refuse(problem, `Give each period a row, or ${asOwnSeries(span)}`);
  }
  if (!run || (span !== 'Day' && span !== 'shifted day')) return null;

  const columns = `The columns ${rangeOf(run.columns)}`;
  if (span === 'shifted day' || runs.some(crossesMidnight)) {
    const problem = `${columns} divide days that do not start at midnight.`;
    throw refuse(problem, `Give each period a row with its own date, or ${asOwnSeries('Day')}`);
  }
  if (!granularity && runs.some((each) => arePeriods(each) !== 'yes')) {
    throw refuse(
      `${columns} may be the periods of each day, or daily series.`,
      'Set {granularity} to the length of a period, such as Hour, or to Day.',
    );
  }
  const misfit = runs.find((each) => labelsOf(each) !== labelsOf(run));
  if (misfit) {
    const problem = `${columns} and ${rangeOf(misfit.columns)} name different periods.`;
    throw refuse(problem, `Give each its own file, or ${asOwnSeries('Day')}`);
  }
  return unfoldDays(table, others, [run, ...runs.slice(1)], options);
}

/** Refuses a table with a row for each hour and the columns `:00` to `:45`. */
function refuseQuarterColumns({ columns, headerLine }: TextTable): void {
  const quarters = columns.filter(({ header }) => /^:?(0?0|15|30|45|60)$/.test(header));
  const numbered = columns.filter(({ header }) => /^:?\d+$/.test(header));
  if (quarters.length !== 4 || numbered.length !== 4) return;
  throw new TableError('UNKNOWN_LAYOUT', {
    line: headerLine,
    problem: `The columns ${rangeOf(quarters)} may be the quarters of each hour.`,
    remedy: `Give each period a row, or ${asOwnSeries('Hour')}`,
  });
}

function asOwnSeries(granularity: string): string {
  return `set {granularity} to ${granularity} if each column is a series.`;
}

function rangeOf(columns: readonly Column[]): string {
  return `${show(columns[0]?.header)} to ${show(columns.at(-1)?.header)}`;
}

function labelsOf({ columns }: PeriodHeaders): string {
  return columns.map(({ rank }) => rank).join();
}

/**
 * Whether the columns run past midnight, like `06:00` to `05:00`. A last `00:00` does not count.
 */
function crossesMidnight({ columns, isClocks }: PeriodHeaders): boolean {
  const inner = isClocks && columns.at(-1)?.rank === 0 ? columns.slice(0, -1) : columns;
  return inner.some(({ rank }) => rank < columns[0].rank);
}

/** Finds columns that look like the months or quarters of a year, or the days of a month. */
function partsOfYearOrMonth(
  columns: readonly Column[],
  runs: readonly PeriodHeaders[],
): { of: 'Year' | 'Month'; columns: readonly Column[] } | undefined {
  const words = columns.map(({ header }) => /^\p{L}{3,}/u.exec(header)?.[0] ?? '');
  const months =
    new Set(words).size < 12 ? [] : columns.filter((_, at) => monthNamed(words[at] ?? '', true));
  if (months.length >= 12) return { of: 'Year', columns: months };
  for (const { columns: run, name } of runs) {
    if (run[0].rank !== 1 || !/^(m|month|d|day)?$/i.test(name)) continue;
    if (run.length === 31) return { of: 'Month', columns: run };
    if (run.length === (/^q/i.test(run[0].header) ? 4 : 12)) return { of: 'Year', columns: run };
  }
  return undefined;
}

/**
 * The period of one row, such as `Day`, or `shifted day` for a gas day. Null if less or unclear.
 */
function spanOfRows(times: TimeSource, rows: readonly Row[]): string | null {
  const { date, clock, numbering, end } = times;
  if (numbering || end || date.format.divider) return null;
  if (!clock && !hasClock(date, sampleOf(rows))) {
    const reader = new CellReader(date.format);
    reader.read(cellAt(rows[0] as Row, date.index));
    return reader.span ?? 'Day';
  }
  try {
    return readPeriods(times, rows, () => true).grid.granularity === 'Day' ? 'shifted day' : null;
  } catch (error) {
    // The caller reads the times again, and reports the error then.
    if (error instanceof TableError) return null;
    throw error;
  }
}
