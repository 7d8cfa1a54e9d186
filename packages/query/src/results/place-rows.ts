import { InvalidResponseError } from '@wellhead/http';
import { type ActualRow, quote } from '@wellhead/protocol';
import { type Granularity, MAX_POINTS } from '@wellhead/series';
import { DAY_MS, Grid, parseTime, stepOf, type Zone } from '@wellhead/series/calendar';

interface Periods {
  readonly grid: Grid;
  readonly values: Float64Array;
  readonly coverage: Float64Array;
}

/** Puts each row in the period that its time names. A period with no row is missing. */
export function placeRows(
  rows: readonly [ActualRow, ...ActualRow[]],
  granularity: Granularity,
  zone: Zone,
): Periods {
  const [first] = rows;
  const grid =
    stepOf(granularity) === null
      ? Grid.containingDate(dateOf(first), { granularity, zone })
      : Grid.stepping(instantOf(first), { granularity, zone });
  const length = indexOf(rows.at(-1) ?? first, grid) + 1;
  if (length < 1 || length > MAX_POINTS) throw misplaced(first, 'is out of order or range');

  const values = new Float64Array(length).fill(Number.NaN);
  const coverage = new Float64Array(length);
  let previous = -1;
  for (const row of rows) {
    const index = indexOf(row, grid);
    if (index <= previous || index >= length) throw misplaced(row, 'is repeated or out of order');
    previous = index;
    if (row.value === null) continue;
    values[index] = row.value;
    coverage[index] = row.coverage ?? 1;
  }
  return { grid, values, coverage };
}

/** Sub-daily periods are found by instant. The others are found by date, since dates are labels. */
function indexOf(row: ActualRow, grid: Grid): number {
  const byDate = grid.step === null;
  const time = byDate ? dateOf(row) : instantOf(row);
  const index = byDate ? grid.indexOfLabel(time) : grid.indexAt(time);
  if (time === (byDate ? grid.labelAt(index) : grid.edge(index))) return index;
  throw misplaced(row, `does not start a period of the granularity ${grid.granularity}`);
}

function instantOf(row: ActualRow): number {
  const { wall, offset } = timeOf(row);
  return wall - offset;
}

function dateOf(row: ActualRow): number {
  return Math.floor(timeOf(row).wall / DAY_MS) * DAY_MS;
}

function timeOf(row: ActualRow): { wall: number; offset: number } {
  const time = parseTime(row.time);
  if (time && time.offset !== null) return { wall: time.wall, offset: time.offset };
  throw misplaced(row, 'is not an ISO time with an offset');
}

function misplaced(row: ActualRow, fault: string): InvalidResponseError {
  return new InvalidResponseError(
    `The time ${quote(row.time)} of curve ${row.id} ${fault}. Call execute() to get the rows as they are.`,
  );
}
