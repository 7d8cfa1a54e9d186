import { show } from '@wellhead/units/internal';
import { formatHeader, parseHeader } from '../../header.js';
import { seriesNameOf } from '../../series-name.js';
import type { ReadOptions } from '../../table.js';
import { TableError } from '../../table-error.js';
import type { Column } from '../column.js';
import { cellAt, type Row } from '../rows.js';
import type { TextTable } from '../structure/text-table.js';
import { Kind, scanColumn } from '../values/number-scan.js';
import type { PeriodColumn, PeriodHeaders } from './period-headers.js';

/** A table with a row for each day and a column for each period, split into two ordinary tables. */
export interface DayRows {
  /** A row for each day, with the columns that are not periods: the date, a key or a total. */
  readonly days: TextTable;
  /** A row for each period: the columns of `days`, then the period, then the values. */
  readonly periods: TextTable;
  readonly periodColumn: string;
}

/**
 * Turns each period column into rows. Each of `runs` has the same periods, and becomes a column.
 */
export function unfoldDays(
  table: TextTable,
  others: readonly Column[],
  runs: readonly [PeriodHeaders, ...PeriodHeaders[]],
  options: ReadOptions,
): DayRows {
  const days: TextTable = {
    ...table,
    columns: others.map((column, index) => ({ ...column, index })),
    units: table.units && pick(table.units, others),
    rows: table.rows.map((row) => pick(row, others)),
  };

  const [{ columns: labels, isClocks }] = runs;
  const periodColumn = `period ${labels[0].header} … ${labels.at(-1)?.header}`;
  // The source columns of each period's row. The cell of `label` is overwritten further down.
  const sources = labels.map((label, at) => [
    ...others,
    label,
    ...runs.map(({ columns }) => columns[at] as Column),
  ]);
  // An empty cell for hour 25 gets no row: the row would wrongly show how long days are numbered.
  const usual = Math.floor(new Set(labels.map(({ rank }) => rank)).size / 24) * 24;
  const isSpare = ({ rank }: PeriodColumn): boolean => !isClocks && usual > 0 && rank > usual;
  const isMissing = (row: Row, { index }: Column): boolean =>
    scanColumn([row], index, options.missing).kinds[0] === Kind.Missing;
  // Plain loops, with one object and one array for each value: there may be millions.
  const rows: Row[] = [];
  for (const row of table.rows) {
    for (let at = 0; at < labels.length; at++) {
      const column = labels[at] as PeriodColumn;
      const from = sources[at] as Column[];
      if (isSpare(column) && from.slice(others.length).every((each) => isMissing(row, each)))
        continue;
      const picked = pick(row, from);
      picked.cells[others.length] = column.label;
      rows.push(picked);
    }
  }
  const headers = [periodColumn, ...runs.map((run) => headerOf(run, table, options))];
  const [firstSource = []] = sources;
  const columns = headers.map((header, at) => ({
    index: others.length + at,
    position: (firstSource[others.length + at] as Column).position,
    header,
  }));
  const units = table.units && pick(table.units, firstSource);
  const periods = { ...table, columns: [...days.columns, ...columns], units, rows };
  return { days, periods, periodColumn };
}

/** A row with only these columns' cells. */
function pick({ line, cells, typed }: Row, columns: readonly Column[]): Row & { cells: string[] } {
  const picked = new Array<string>(columns.length);
  for (let at = 0; at < picked.length; at++)
    picked[at] = cells[(columns[at] as Column).index] ?? '';
  return typed
    ? { line, cells: picked, typed: columns.map(({ index }) => typed[index]) }
    : { line, cells: picked };
}

function headerOf(
  { name, columns }: PeriodHeaders,
  table: TextTable,
  options: ReadOptions,
): string {
  if (options.headerUnits === 'ignore') return name || 'value';
  const unitOf = ({ unit, index }: PeriodColumn): string =>
    `${unit?.key} ${table.units && cellAt(table.units, index)}`;
  const other = columns.find((column) => unitOf(column) !== unitOf(columns[0]));
  const { unit } = columns[0];
  // A name such as `Cena zł/MWh` still holds its unit.
  if (!other && unit && seriesNameOf(name) === name && parseHeader(name).unit?.equals(unit))
    return name;
  if (!other) return formatHeader({ name: name || 'value', unit });
  throw new TableError('CONFLICTING_UNITS', {
    line: table.headerLine,
    problem: `${show(columns[0].header)} and ${show(other.header)} are periods of one series, but differ in their unit.`,
    remedy: 'Give each the same unit, or set {headerUnits} to ignore.',
  });
}
