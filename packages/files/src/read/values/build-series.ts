import { TimeSeries } from '@wellhead/series';
import type { Unit } from '@wellhead/units';
import { show } from '@wellhead/units/internal';
import type { ReadOptions, SkippedRow, TableColumn } from '../../table.js';
import { TableError } from '../../table-error.js';
import { type Periods, readPeriods } from '../../times/periods.js';
import type { TimeSource } from '../../times/time-source.js';
import type { Column } from '../column.js';
import { findUnit, type UnitCell } from '../columns/column-unit.js';
import type { Group, Partitioner } from '../columns/key-columns.js';
import type { ValueColumn } from '../columns/value-columns.js';
import { cellAt, type Row } from '../rows.js';
import type { TextTable } from '../structure/text-table.js';
import { cellFault, type NumberSource, readNumbers } from './read-numbers.js';

/** A table's columns, split into those that give the times and the rest. */
export interface ColumnRoles {
  readonly table: TextTable;
  readonly times: TimeSource;
  readonly source: NumberSource;
  readonly partitionBy: Partitioner;
  readonly givenKeys: readonly Column[] | undefined;
}

export type BuiltSeries = { columns: TableColumn[]; skipped: SkippedRow[] };

const UNIT_HEADER = /^(units?|uom|unit[ _]?of[ _]?measure|einheit|unité|unità|unidad)$/i;

/** Builds a series for each key and column of values, and lists the rows that were not used. */
export function buildSeries(
  groups: readonly Group[],
  values: readonly ValueColumn[],
  { table, times, source }: ColumnRoles,
  unit: Unit | null,
  options: ReadOptions,
): BuiltSeries {
  const read = values.map((column) => ({
    column,
    numbers: readNumbers(column, source),
    shares: column.coverage && readShares(column.coverage, source),
  }));
  const readsUnits = options.headerUnits !== 'ignore';
  const unitColumn = source.columns.find(({ header }) => readsUnits && UNIT_HEADER.test(header));
  const skipped: SkippedRow[] = [];
  const droppedLines = new Set<number>();
  const columns = groups.flatMap((group) => {
    const isEmpty = (row: number): boolean =>
      read.every(({ numbers }) => Number.isNaN(numbers.values[group.rowIndexes[row] as number]));
    const periods = readPeriods(times, group.rows, isEmpty);
    const { indexOfRow } = periods;
    for (let row = indexOfRow.indexOf(-1); row >= 0; row = indexOfRow.indexOf(-1, row + 1))
      skipped.push({ line: group.rows[row]?.line ?? 0, reason: 'skipped time' });
    const placement = { group, periods, duplicates: options.duplicates, droppedLines };
    return read.map(({ column, numbers, shares }): TableColumn => {
      const cells = [{ text: column.unitText, line: table.units?.line ?? 0 }];
      // With several columns of values, a unit column applies only to one headed `value`.
      if (
        unitColumn &&
        !column.unit &&
        (values.length === 1 || /^(value|wert)$/i.test(column.name))
      )
        cells.push(...distinctCells(group.rows, unitColumn));
      const series = TimeSeries.from({
        grid: periods.grid,
        unit: (readsUnits ? findUnit(column, table.headerLine, cells, unit) : unit) ?? undefined,
        values: placeValues(column, numbers.values, placement),
        coverage: shares && placeValues(column, shares, placement).map((share) => share || 0),
      });
      const name = [...group.key, column.name].filter(Boolean).join(' ');
      return {
        header: column.header,
        name,
        key: group.key,
        decimalMark: numbers.decimalMark,
        series,
      };
    });
  });
  checkNames(columns);
  for (const line of droppedLines) skipped.push({ line, reason: 'duplicate' });
  return { columns, skipped };
}

interface Placement {
  readonly group: Group;
  readonly periods: Periods;
  readonly duplicates: ReadOptions['duplicates'];
  /** Collects the lines that the `duplicates` option dropped. */
  readonly droppedLines: Set<number>;
}

/** Puts each row's number in its period. `duplicates` decides if two rows disagree on a period. */
function placeValues(column: Column, numbers: Float64Array, placement: Placement): Float64Array {
  const { group, periods, duplicates = 'error', droppedLines } = placement;
  const values = new Float64Array(periods.length).fill(Number.NaN);
  const givenBy = new Int32Array(periods.length);
  for (let row = 0; row < group.rowIndexes.length; row++) {
    const index = periods.indexOfRow[row] as number;
    const value = numbers[group.rowIndexes[row] as number] as number;
    if (index < 0 || Number.isNaN(value)) continue;
    const before = values[index] as number;
    if (!Number.isNaN(before) && value !== before) {
      const earlier = group.rows[givenBy[index] as number]?.line ?? 0;
      if (duplicates === 'error') {
        throw periods.fault(
          'CONFLICTING_VALUES',
          row,
          `has the value ${value} in column ${show(column.header)}, ` +
            `but line ${earlier} gives ${before} for the same time.`,
          'Set {keyColumns} if the rows belong to different series, check {timeZone} if a clock ' +
            'change repeats the time, or set {duplicates} to first or last.',
        );
      }
      droppedLines.add(duplicates === 'last' ? earlier : (group.rows[row]?.line ?? 0));
      if (duplicates === 'first') continue;
    }
    values[index] = value;
    givenBy[index] = row;
  }
  return values;
}

function distinctCells(rows: readonly Row[], { index }: Column): UnitCell[] {
  const lines = new Map<string, number>();
  for (const row of rows)
    if (!lines.has(cellAt(row, index))) lines.set(cellAt(row, index), row.line);
  return [...lines].map(([text, line]) => ({ text, line }));
}

function readShares(column: Column, source: NumberSource): Float64Array {
  const shares = readNumbers(column, source).values;
  const wrong = source.rows[shares.findIndex((share) => !(share >= 0 && share <= 1))];
  if (!wrong) return shares;
  const remedy = 'Give a number from 0 to 1.';
  throw cellFault('INVALID_NUMBER', wrong, column, 'is not a share of a period.', remedy);
}

function checkNames(columns: readonly TableColumn[]): void {
  const seen = new Set<string>();
  const twice = columns.find(({ name }) => seen.has(name) || !seen.add(name));
  if (!twice) return;
  throw new TableError('UNKNOWN_LAYOUT', {
    problem: `Two series would be named ${show(twice.name)}.`,
    remedy: 'Rename a key or a header, or choose among them with {columns}.',
  });
}
