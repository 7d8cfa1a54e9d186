import { TimeSeries } from '@wellhead/series';
import type { Unit } from '@wellhead/units';
import { show } from '@wellhead/units/internal';
import type { ReadOptions, SkippedRow, TableColumn } from '../table.js';
import { TableError } from '../table-error.js';
import { readPeriods, type TimeSource } from '../times/index.js';
import type { Column } from './column.js';
import { findUnit, type UnitCell } from './column-unit.js';
import type { Frame } from './frame.js';
import type { Group } from './keys.js';
import type { ValueColumn } from './layout.js';
import { cellFault, type NumberSource, readNumbers } from './numbers.js';
import { place } from './place.js';
import { cellAt, type Row } from './rows.js';

interface Reading {
  readonly frame: Frame;
  readonly times: TimeSource;
  readonly source: NumberSource;
  readonly unit: Unit | null;
  readonly options: ReadOptions;
}

const UNIT_HEADER = /^(units?|uom|unit[ _]?of[ _]?measure|einheit|unité|unità|unidad)$/i;

/** A series for each key and each column of values, and the rows that gave nothing to them. */
export function buildSeries(
  groups: readonly Group[],
  values: readonly ValueColumn[],
  { frame, times, source, unit, options }: Reading,
): { columns: TableColumn[]; skipped: SkippedRow[] } {
  const read = values.map((column) => ({
    column,
    numbers: readNumbers(column, source),
    shares: column.coverage && readShares(column.coverage, source),
  }));
  const readsUnits = options.headerUnits !== 'ignore';
  const unitColumn = source.columns.find(({ header }) => readsUnits && UNIT_HEADER.test(header));
  const skipped: SkippedRow[] = [];
  const overruled = new Set<number>();
  const columns = groups.flatMap((group) => {
    const isEmpty = (row: number): boolean =>
      read.every(({ numbers }) => Number.isNaN(numbers.values[group.positions[row] as number]));
    const periods = readPeriods(times, group.rows, isEmpty);
    const { indexOfRow } = periods;
    for (let row = indexOfRow.indexOf(-1); row >= 0; row = indexOfRow.indexOf(-1, row + 1))
      skipped.push({ line: group.rows[row]?.line ?? 0, reason: 'skipped time' });
    const placing = { group, periods, duplicates: options.duplicates, overruled };
    return read.map(({ column, numbers, shares }): TableColumn => {
      const cells = [{ text: column.unitText, line: frame.units?.line ?? 0 }];
      // Beside several columns of values, a unit column does not say which it describes.
      if (
        unitColumn &&
        !column.unit &&
        (values.length === 1 || /^(value|wert)$/i.test(column.name))
      )
        cells.push(...distinctCells(group.rows, unitColumn));
      const series = TimeSeries.from({
        grid: periods.grid,
        unit: (readsUnits ? findUnit(column, frame.headerLine, cells, unit) : unit) ?? undefined,
        values: place(column, numbers.values, placing),
        coverage: shares && place(column, shares, placing).map((share) => share || 0),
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
  for (const line of overruled) skipped.push({ line, reason: 'duplicate' });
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
