import { TimeSeries } from '@wellhead/series';
import type { Unit } from '@wellhead/units';
import { quote, TableError } from '../table-error.js';
import type { Column } from './column.js';
import type { ValueColumn } from './layout.js';
import { cellFault, type NumberStyle, readNumbers } from './numbers.js';
import type { Periods } from './periods.js';
import type { Timeline } from './times.js';

interface Source {
  readonly timeline: Timeline;
  readonly periods: Periods;
  readonly style: NumberStyle;
  readonly unit: Unit | null;
}

export function buildSeries(column: ValueColumn, source: Source): TimeSeries {
  if (column.unit && source.unit && !column.unit.equals(source.unit)) {
    throw new TableError('CONFLICTING_UNITS', {
      problem: `The header ${quote(column.header)} says ${column.unit}, not ${source.unit}.`,
      remedy: 'Leave out {unit}, or correct the header.',
    });
  }
  return TimeSeries.from({
    grid: source.periods.grid,
    unit: source.unit ?? column.unit ?? undefined,
    values: place(column, readNumbers(source.timeline.rows, column, source.style), source),
    coverage: column.coverage && readCoverage(column.coverage, source),
  });
}

function readCoverage(column: Column, source: Source): Float64Array {
  const { rows } = source.timeline;
  const shares = readNumbers(rows, column, source.style);
  const wrong = rows[shares.findIndex((share) => !(share >= 0 && share <= 1))];
  if (!wrong) return place(column, shares, source).map((share) => share || 0);
  throw cellFault('INVALID_NUMBER', wrong, column, {
    problem: 'is not a share of a period.',
    remedy: 'Give a number from 0 to 1.',
  });
}

/** Puts each row's number in its period. A row may be repeated, but not contradicted. */
function place(column: Column, numbers: Float64Array, { timeline, periods }: Source): Float64Array {
  const values = new Float64Array(periods.length).fill(Number.NaN);
  for (const [row, index] of periods.indexOfRow.entries()) {
    const value = numbers[row] ?? Number.NaN;
    const before = values[index] ?? Number.NaN;
    if (Number.isNaN(before)) values[index] = value;
    else if (value !== before && !Number.isNaN(value)) {
      const other = periods.indexOfRow.findIndex(
        (at, of) => at === index && numbers[of] === before,
      );
      throw timeline.fault(
        'CONFLICTING_VALUES',
        row,
        `has the value ${value} in column ${quote(column.header)}, ` +
          `but line ${timeline.rows[other]?.line} gives ${before} for the same time.`,
        'Keep one row for each time. If a clock change repeats it, check {timeZone}.',
      );
    }
  }
  return values;
}
