import { show } from '@wellhead/units/internal';
import { formatHeader } from '../header.js';
import type { ReadOptions } from '../table.js';
import { TableError } from '../table-error.js';
import type { Column } from './column.js';
import type { Frame } from './frame.js';
import { Kind, scanColumn } from './number-scan.js';
import type { PeriodColumn, Run } from './period-headers.js';
import { cellAt, type Row } from './rows.js';

/** A table with a row for each day and a column for each of its periods, as two plain ones. */
export interface DayRows {
  /** The other columns, such as the date, a key or the day's total. */
  readonly days: Frame;
  /** A row for each period: the columns of `days`, then the period, then the values. */
  readonly periods: Frame;
  readonly periodColumn: string;
}

/** The runs name the same periods, and each gives a column of values. */
export function unfoldDays(
  frame: Frame,
  others: readonly Column[],
  runs: readonly [Run, ...Run[]],
  options: ReadOptions,
): DayRows {
  const pick = (row: Row, columns: readonly Column[]): Row => ({
    line: row.line,
    cells: columns.map(({ index }) => row.cells[index] ?? ''),
    typed: row.typed && columns.map(({ index }) => row.typed?.[index]),
  });
  const days: Frame = {
    ...frame,
    columns: others.map((column, index) => ({ ...column, index })),
    units: frame.units && pick(frame.units, others),
    rows: frame.rows.map((row) => pick(row, others)),
  };

  const [{ columns: labels, isClocks }] = runs;
  const periodColumn = `period ${labels[0].header} … ${labels.at(-1)?.header}`;
  // The period's slot is filled with its label below.
  const sources = labels.map((label, at) => [
    ...others,
    label,
    ...runs.map(({ columns }) => columns[at] as Column),
  ]);
  // An empty column for hour 25 must not pass for proof of how a long day is numbered.
  const usual = Math.floor(new Set(labels.map(({ rank }) => rank)).size / 24) * 24;
  const isSpare = ({ rank }: PeriodColumn): boolean => !isClocks && usual > 0 && rank > usual;
  const isMissing = (row: Row, { index }: Column): boolean =>
    scanColumn([row], index, options.missing).kinds[0] === Kind.Missing;
  const rows = frame.rows.flatMap((row) =>
    labels.flatMap((column, at) => {
      const from = sources[at] as Column[];
      if (isSpare(column) && from.slice(others.length).every((each) => isMissing(row, each)))
        return [];
      const picked = pick(row, from);
      return { ...picked, cells: picked.cells.with(others.length, column.label) };
    }),
  );
  const headers = [periodColumn, ...runs.map((run) => headerOf(run, frame, options))];
  const [firstSource = []] = sources;
  const columns = headers.map((header, at) => ({
    index: others.length + at,
    position: (firstSource[others.length + at] as Column).position,
    header,
  }));
  const units = frame.units && pick(frame.units, firstSource);
  const periods = { ...frame, columns: [...days.columns, ...columns], units, rows };
  return { days, periods, periodColumn };
}

function headerOf({ name, columns }: Run, frame: Frame, options: ReadOptions): string {
  if (options.headerUnits === 'ignore') return name || 'value';
  const unitOf = ({ unit, index }: PeriodColumn): string =>
    `${unit?.key} ${frame.units && cellAt(frame.units, index)}`;
  const other = columns.find((column) => unitOf(column) !== unitOf(columns[0]));
  if (!other) return formatHeader({ name: name || 'value', unit: columns[0].unit });
  throw new TableError('CONFLICTING_UNITS', {
    line: frame.headerLine,
    problem: `${show(columns[0].header)} and ${show(other.header)} are periods of one series, but differ in their unit.`,
    remedy: 'Give each the same unit, or set {headerUnits} to ignore.',
  });
}
