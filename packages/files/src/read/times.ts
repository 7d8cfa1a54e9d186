import { parseTime, Zone } from '@wellhead/series/calendar';
import { quote, TableError, type TableErrorCode } from '../table-error.js';
import type { Layout } from './layout.js';
import { cellAt, type Row } from './rows.js';
import { ISO_EXAMPLES, saysUtc } from './time-column.js';

/** When each row's period starts. */
export interface Timeline {
  /** Without the empty rows of an hour that the clocks skipped. */
  readonly rows: readonly Row[];
  /** Epoch milliseconds, one for each row. */
  readonly instants: readonly number[];
  readonly zone: Zone;
  /** Whether every time is a date without a clock. */
  readonly datesOnly: boolean;
  /** Whether the times are some place's local ones, and UTC only stands in for its zone. */
  readonly lacksZone: boolean;
  /** An error about the time in a row. `problem` follows that time in a sentence. */
  fault(code: TableErrorCode, row: number, problem: string, remedy: string): TableError;
}

export const SET_ZONE = 'Set {timeZone} to the zone of the data, such as Europe/Berlin or UTC.';

export function readTimes(layout: Layout, givenZone: Zone | null): Timeline {
  const utc = Zone.of('UTC');
  const clockZone = saysUtc(layout.time) ? utc : givenZone;
  const rows: Row[] = [];
  const instants: number[] = [];
  /** For each row whose time the clocks showed twice, the second instant. */
  const repeats = new Map<number, number>();
  let datesOnly = true;
  let lacksZone = false;

  const fault: Timeline['fault'] = (code, index, problem, remedy) => {
    const row = rows[index];
    const time = quote(row && cellAt(row, layout.time.index));
    return new TableError(code, { line: row?.line, problem: `${time} ${problem}`, remedy });
  };

  for (const row of layout.rows) {
    const index = rows.push(row) - 1;
    const time = parseTime(cellAt(row, layout.time.index));
    if (!time) {
      const remedy = `Write it like ${ISO_EXAMPLES}, or remove the row.`;
      throw fault('INVALID_TIME', index, 'is not a valid ISO time.', remedy);
    }
    datesOnly &&= !time.hasClock;
    if (time.offset !== null) {
      lacksZone ||= givenZone === null && time.offset !== 0;
      instants.push(time.wall - time.offset);
      continue;
    }
    if (!clockZone) throw fault('MISSING_TIME_ZONE', index, 'has no UTC offset.', SET_ZONE);
    const [first, second] = time.hasClock
      ? clockZone.instantsAt(time.wall)
      : [clockZone.startOf(time.wall)];
    if (second !== undefined) repeats.set(index, second);
    if (first !== undefined) instants.push(first);
    else if (layout.values.every((column) => cellAt(row, column.index) === '')) rows.pop();
    else {
      const problem = `has a value, but the clocks in ${clockZone.name} skipped that time.`;
      throw fault('INVALID_TIME', index, problem, 'Check {timeZone}, or remove the row.');
    }
  }

  const timeline = { rows, instants, zone: givenZone ?? utc, datesOnly, lacksZone, fault };
  return repeats.size === 0 ? timeline : resolveRepeats(timeline, repeats);
}

/** Gives each repeated local time the first of its instants that carries the rows' order on. */
function resolveRepeats(timeline: Timeline, repeats: ReadonlyMap<number, number>): Timeline {
  const instants = [...timeline.instants];
  const stepTo = (row: number): number =>
    Math.sign((instants[row] ?? Number.NaN) - (instants[row - 1] ?? Number.NaN));
  const direction = instants.reduce((sum, _, row) => sum + (stepTo(row) || 0), 0) < 0 ? -1 : 1;

  for (const [row, later] of repeats) {
    const earlier = instants[row] ?? later;
    const [first, second] = direction > 0 ? [earlier, later] : [later, earlier];
    instants[row] = first;
    if (stepTo(row) * direction <= 0) instants[row] = second;
  }

  const isOrdered = instants.every((_, row) => stepTo(row) !== -direction);
  const unclear = [...repeats.keys()].find((row) => !isOrdered || stepTo(row) === 0);
  if (unclear === undefined) return { ...timeline, instants };
  throw timeline.fault(
    'AMBIGUOUS_TIME',
    unclear,
    `came twice in ${timeline.zone.name}, and the order of the rows does not tell which is meant.`,
    'Put the rows in order of time, one for each period, or add UTC offsets to the times.',
  );
}
