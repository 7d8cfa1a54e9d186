import { TimeSeries } from '@wellhead/series';
import type { Unit } from '@wellhead/units';
import { show } from '@wellhead/units/internal';
import type { ReadOptions, SkippedRow, TableColumn } from '../../table.js';
import { TableError } from '../../table-error.js';
import { readPeriods, type TimeSource } from '../../times/index.js';
import type { Column } from '../column.js';
import { findUnit, type UnitCell } from '../columns/column-unit.js';
import type { Group } from '../columns/key-columns.js';
import type { ValueColumn } from '../columns/value-columns.js';
import { cellAt, type Row } from '../rows.js';
import type { TextTable } from '../structure/text-table.js';
import { placeValues } from './place-values.js';
import { cellFault, type NumberSource, readNumbers } from './read-numbers.js';

interface Reading {
  readonly table: TextTable;
  readonly times: TimeSource;
  readonly source: NumberSource;
  readonly unit: Unit | null;
  readonly options: ReadOptions;
}

const UNIT_HEADER = /^(units?|uom|unit[ _]?of[ _]?measure|einheit|unité|unità|unidad)$/i;

/** Builds a series for each key and column of values, and lists the rows that were not used. */
export function buildSeries(
  groups: readonly Group[],
  values: readonly ValueColumn[],
  { table, times, source, unit, options }: Reading,
): { columns: TableColumn[]; skipped: SkippedRow[] } {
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
  throw cellFault('INVALID_NUMBER', wrong, column, {
    problem: 'is not a share of a period.',
    remedy: 'Give a number from 0 to 1.',
  });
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
