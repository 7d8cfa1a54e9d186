import { TimeSeries } from '@wellhead/series';
import type { Unit } from '@wellhead/units';
import { show } from '@wellhead/units/internal';
import { saysPrice } from '../../measure-words.js';
import type { Note } from '../../notes.js';
import type { TableRecords } from '../../records/table-records.js';
import type { ReadOptions, SkippedRow, TableColumn } from '../../table.js';
import { TableError } from '../../table-error.js';
import type { Periods } from '../../times/periods.js';
import type { TimeSource } from '../../times/time-source.js';
import type { Column } from '../column.js';
import type { Group, Partitioner } from '../columns/key-columns.js';
import { type Measure, measurerOf } from '../columns/measures.js';
import type { ValueLayout } from '../columns/value-columns.js';
import type { TextTable } from '../structure/text-table.js';
import { readKeyPeriods } from './key-periods.js';
import { cellFault, doubtMarks, type NumberSource, readNumbers } from './read-numbers.js';

/** A table's columns, split into those that give the times and the rest. */
export interface ColumnRoles {
  readonly table: TextTable;
  readonly times: TimeSource;
  readonly source: NumberSource;
  readonly partitionBy: Partitioner;
  readonly givenKeys: readonly Column[] | undefined;
}

export type BuiltSeries = {
  columns: TableColumn[];
  records?: TableRecords[];
  skipped: SkippedRow[];
  notes: Note[];
};

/** Builds a series for each key and column of values, and lists the rows that were not used. */
export function buildSeries(
  groups: readonly Group[],
  layout: ValueLayout,
  { table, times, source }: ColumnRoles,
  unit: Unit | null,
  options: ReadOptions,
): BuiltSeries {
  const read = layout.values.map((column) => ({
    column,
    numbers: readNumbers(column, source),
    shares: column.coverage && readShares(column.coverage, source),
  }));
  const measurerFor = measurerOf(table, source, layout, unit, options);
  const allPeriods = readKeyPeriods(groups, times, (rowIndex) =>
    read.every(({ numbers }) => Number.isNaN(numbers.values[rowIndex])),
  );
  const skipped: SkippedRow[] = [];
  const notes = [
    ...table.notes,
    ...times.notes,
    ...read.flatMap(({ column, numbers }) => doubtMarks(column, numbers.values)),
  ];
  const droppedLines = new Set<number>();
  const columns = groups.flatMap((group, at) => {
    const periods = allPeriods[at] as Periods;
    const { indexOfRow, offGridRows } = periods;
    for (let row = indexOfRow.indexOf(-1); row >= 0; row = indexOfRow.indexOf(-1, row + 1)) {
      const reason = offGridRows.has(row) ? 'off grid' : 'skipped time';
      skipped.push({ line: group.rows[row]?.line ?? 0, reason });
    }
    notes.push(...periods.notes);
    const placement = { group, periods, duplicates: options.duplicates, droppedLines };
    const measureOf = measurerFor(group);
    return read.map(({ column, numbers, shares }): TableColumn => {
      const measure = measureOf(column);
      const { rule } = measure;
      notes.push(...measure.notes);
      if (periods.spans && !measure.unit && !options.rule && !saysPrice(column.header)) {
        notes.push({
          text: `Column ${show(column.header)} has no unit, so its longer rows were repeated, not divided.`,
          remedy: 'Set {unit} or {rule} if its values add up.',
        });
      }
      const series = TimeSeries.from({
        grid: periods.grid,
        unit: measure.unit ?? undefined,
        rule,
        values: spread(placeValues(column, numbers.values, placement), periods, rule),
        coverage:
          shares &&
          spread(placeValues(column, shares, placement), periods, 'AverageAndReplicate').map(
            (share) => share || 0,
          ),
      });
      return {
        header: column.header,
        name: [...group.key, column.seriesName].filter(Boolean).join(' '),
        key: group.key,
        decimalMark: numbers.decimalMark,
        isUnitInferred: measure.isInferred,
        isSpread: periods.spans !== null,
        series,
      };
    });
  });
  checkNames(columns);
  for (const line of droppedLines) skipped.push({ line, reason: 'duplicate' });
  return { columns, skipped, notes };
}

/** Fills the periods of each longer row, in place: an amount is divided by time, all else repeats. */
function spread(
  values: Float64Array,
  { grid, spans, indexOfRow }: Periods,
  rule: Measure['rule'],
): Float64Array {
  if (!spans) return values;
  const placed = values.slice();
  for (const [row, span] of spans.entries()) {
    const first = indexOfRow[row] as number;
    if (span === 1 || first < 0) continue;
    const value = placed[first] as number;
    const whole = grid.edge(first + span) - grid.edge(first);
    for (let index = first; index < first + span; index++) {
      const parts = whole / (grid.edge(index + 1) - grid.edge(index));
      values[index] = rule === 'SumAndDivide' ? value / parts : value;
    }
  }
  return values;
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

function readShares(column: Column, source: NumberSource): Float64Array {
  const shares = readNumbers(column, source).values;
  const wrong = source.rows[shares.findIndex((share) => !(share >= 0 && share <= 1))];
  if (!wrong) return shares;
  const remedy = 'Give a number from 0 to 1.';
  throw cellFault('INVALID_NUMBER', wrong, column, 'is not a share of a period.', remedy);
}

export function checkNames(columns: readonly { readonly name: string }[]): void {
  const seen = new Set<string>();
  const twice = columns.find(({ name }) => seen.has(name) || !seen.add(name));
  if (!twice) return;
  throw new TableError('UNKNOWN_LAYOUT', {
    problem: `Two series would be named ${show(twice.name)}.`,
    remedy: 'Rename a key or a header, or choose among them with {columns}.',
  });
}
