import { SampleStatus } from '@wellhead/series';
import { Zone } from '@wellhead/series/calendar';
import type { Unit } from '@wellhead/units';
import { show } from '@wellhead/units/internal';
import type { Note } from '../notes.js';
import type { Column } from '../read/column.js';
import type { Group } from '../read/columns/key-columns.js';
import { measurerOf } from '../read/columns/measures.js';
import type { ValueLayout } from '../read/columns/value-columns.js';
import { cellAt, type Row } from '../read/rows.js';
import { type BuiltSeries, type ColumnRoles, checkNames } from '../read/values/build-series.js';
import { type NumberSource, readNumbers } from '../read/values/read-numbers.js';
import type { ReadOptions, SkippedRow } from '../table.js';
import { type RecordTimes, readRecordTimes } from './record-times.js';
import type { TableRecords } from './table-records.js';

/** Builds the records of each key and column of values, and lists the rows that were not used. */
export function buildRecords(
  groups: readonly Group[],
  layout: ValueLayout,
  { table, times, source }: ColumnRoles,
  unit: Unit | null,
  options: ReadOptions,
): BuiltSeries {
  const read = layout.values.map((column) => ({ column, numbers: readNumbers(column, source) }));
  const measurerFor = measurerOf(table, source, layout, unit, options);
  const zone = Zone.of(options.timeZone ?? 'UTC');
  const statuses = findStatusColumn(source);
  const skipped: SkippedRow[] = [];
  const notes: Note[] = [...table.notes, ...times.notes];
  if (statuses) notes.push({ text: `The statuses are those in ${show(statuses.header)}.` });

  const records = groups.flatMap((group) => {
    const { rows, rowIndexes } = group;
    const placed = readRecordTimes(times, rows, (row) =>
      read.every(({ numbers }) => Number.isNaN(numbers.values[rowIndexes[row] as number])),
    );
    const { starts, ends } = placed;
    notes.push(...placed.notes);
    for (const [row, { line }] of rows.entries())
      if (Number.isNaN(starts[row])) skipped.push({ line, reason: 'skipped time' });
    const measureOf = measurerFor(group);
    return read.map(({ column, numbers }): TableRecords => {
      const measure = measureOf(column);
      notes.push(...measure.notes);
      if (!ends && measure.rule === 'SumAndDivide' && !options.rule)
        notes.push(doubtAmounts(column));
      const values = Float64Array.from(rowIndexes, (index) => numbers.values[index] as number);
      const kept = chooseRows(placed, values, {
        rows,
        column,
        duplicates: options.duplicates,
        skipped,
      });
      return {
        header: column.header,
        name: [...group.key, column.seriesName].filter(Boolean).join(' '),
        key: group.key,
        decimalMark: numbers.decimalMark,
        isUnitInferred: measure.isInferred,
        unit: measure.unit,
        rule: measure.rule,
        timeZone: zone.name,
        records: kept.map((row) => {
          const status = statuses && statusIn(rows[row] as Row, statuses);
          return {
            validTime: zone.format(starts[row] as number),
            ...(ends && { validTimeEnd: zone.format(ends[row] as number) }),
            value: Number.isNaN(values[row]) ? null : (values[row] as number),
            ...(status && { status: status as SampleStatus }),
          };
        }),
      };
    });
  });
  checkNames(records);
  return { columns: [], records, skipped, notes };
}

function doubtAmounts({ header }: Column): Note {
  return {
    text: `Column ${show(header)} holds amounts, but its rows have no ends. Each is spread up to the next row, and the last counts in no period.`,
    remedy:
      'Add a column of ends, or set {rule} to AverageAndReplicate if they are readings of a level.',
  };
}

function statusIn(row: Row, { index }: Column): string {
  return cellAt(row, index).toLowerCase();
}

function findStatusColumn({ columns, rows }: NumberSource): Column | undefined {
  const isKnown = (text: string): boolean => text === '' || Object.hasOwn(SampleStatus, text);
  return columns.find(
    (column) =>
      /^(status|quality)$/i.test(column.header) &&
      rows.every((row) => isKnown(statusIn(row, column))),
  );
}

interface Choice {
  readonly rows: readonly Row[];
  readonly column: Column;
  readonly duplicates: ReadOptions['duplicates'];
  readonly skipped: SkippedRow[];
}

/** The rows that give records, in order of time. `duplicates` decides between two with one start. */
function chooseRows(
  { starts, ends, fault }: RecordTimes,
  values: Float64Array,
  { rows, column, duplicates = 'error', skipped }: Choice,
): number[] {
  const lineOf = (row: number): number => rows[row]?.line ?? 0;
  const inOrder = [...rows.keys()]
    .filter((row) => !Number.isNaN(starts[row]) && !(ends && Number.isNaN(values[row])))
    .sort((a, b) => (starts[a] as number) - (starts[b] as number));
  const kept: number[] = [];
  for (const row of inOrder) {
    const last = kept.at(-1) ?? -1;
    if (starts[row] !== starts[last]) {
      if ((starts[row] as number) < (ends?.[last] ?? -Infinity))
        throw fault(
          'CONFLICTING_VALUES',
          row,
          `starts before the interval on line ${lineOf(last)} ends.`,
          'Set {keyColumns} if the rows belong to different series, or correct one of them.',
        );
      kept.push(row);
    } else if (Number.isNaN(values[last])) kept[kept.length - 1] = row;
    else if (
      !Number.isNaN(values[row]) &&
      (values[row] !== values[last] || ends?.[row] !== ends?.[last])
    ) {
      if (duplicates === 'error')
        throw fault(
          'CONFLICTING_VALUES',
          row,
          `has the value ${values[row]} in column ${show(column.header)}, but line ${lineOf(last)} gives another record with that start.`,
          'Set {keyColumns} if the rows belong to different series, or set {duplicates} to first or last.',
        );
      skipped.push({ line: lineOf(duplicates === 'last' ? last : row), reason: 'duplicate' });
      if (duplicates === 'last') kept[kept.length - 1] = row;
    }
  }
  return kept;
}
