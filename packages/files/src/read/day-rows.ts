import { stepOf } from '@wellhead/series/calendar';
import { show } from '@wellhead/units/internal';
import type { ReadOptions } from '../table.js';
import { TableError } from '../table-error.js';
import { CellReader } from '../times/cell-reader.js';
import { hasClock } from '../times/choose-date.js';
import { findTimeSource, readPeriods, type TimeSource } from '../times/index.js';
import { monthNamed } from '../times/month-names.js';
import { sampleOf } from '../times/time-columns.js';
import type { Column } from './column.js';
import type { Frame } from './frame.js';
import { arePeriods, findRuns, type Run } from './period-headers.js';
import { cellAt, type Row } from './rows.js';
import { type DayRows, unfoldDays } from './unfold-days.js';

/** Null for any other table, and where the options ask for a series from each column. */
export function splitDayRows(frame: Frame, options: ReadOptions): DayRows | null {
  const { granularity } = options;
  if (granularity && stepOf(granularity) === null) return null;
  if (!granularity) refuseQuarterColumns(frame);
  const found = findRuns(frame.columns);
  const likely = found.filter((run) => arePeriods(run) !== 'no');
  const runs = likely.length === 0 && granularity ? found.filter((run) => run.saysPeriods) : likely;
  const [run] = runs;
  const parts = partsOfYearOrMonth(frame.columns, found);
  if (!run && !parts) return null;

  const taken = new Set(runs.flatMap(({ columns }) => columns.map(({ index }) => index)));
  const others = frame.columns.filter(({ index }) => !taken.has(index));
  const times = findTimeSource(others, frame.rows, options);
  const span = spanOfRows(times, frame.rows);
  const refuse = (problem: string, remedy: string): TableError =>
    new TableError('UNKNOWN_LAYOUT', { line: frame.headerLine, problem, remedy });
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
  return unfoldDays(frame, others, [run, ...runs.slice(1)], options);
}

/** `:00` to `:45`, beside a row for each hour. */
function refuseQuarterColumns({ columns, headerLine }: Frame): void {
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

function labelsOf({ columns }: Run): string {
  return columns.map(({ rank }) => rank).join();
}

/** A gas day's `06:00` to `05:00`. A last `00:00` only closes the day. */
function crossesMidnight({ columns, isClocks }: Run): boolean {
  const inner = isClocks && columns.at(-1)?.rank === 0 ? columns.slice(0, -1) : columns;
  return inner.some(({ rank }) => rank < columns[0].rank);
}

/** Columns that would be a year's months or quarters, or a month's days. */
function partsOfYearOrMonth(
  columns: readonly Column[],
  runs: readonly Run[],
): { of: 'Year' | 'Month'; columns: readonly Column[] } | undefined {
  const months = columns.filter(({ header }) => monthNamed(/^\p{L}{3,}/u.exec(header)?.[0] ?? ''));
  if (months.length >= 12) return { of: 'Year', columns: months };
  for (const { columns: run, name } of runs) {
    if (run[0].rank !== 1 || !/^(m|month|d|day)?$/i.test(name)) continue;
    if (run.length === 31) return { of: 'Month', columns: run };
    if (run.length === (/^q/i.test(run[0].header) ? 4 : 12)) return { of: 'Year', columns: run };
  }
  return undefined;
}

/** The period that a row's time names. Null if that is less than a day, or not clear. */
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
    // Reading the table as it stands reports the fault.
    if (error instanceof TableError) return null;
    throw error;
  }
}
