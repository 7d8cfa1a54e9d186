import { DAY_MS, midnightOf, type Zone } from '@wellhead/series/calendar';
import { resolveRepeats } from './repeated-hour.js';
import { type Fault, SET_ZONE, type WrittenTimes } from './written-times.js';

/** What is needed to turn a row's written time into an instant. */
export interface Placing {
  readonly isEnd: boolean;
  readonly isEmpty: (row: number) => boolean;
  readonly fault: Fault;
}

/** Each row's instant. NaN for an empty row at a time that the clocks skipped. */
export function findInstants(written: WrittenTimes, placing: Placing): Float64Array {
  const { walls, offsets, clockZone: zone, midnightsOnly } = written;
  const { isEnd, isEmpty, fault } = placing;
  const instants = new Float64Array(walls.length);
  /** For each row in a repeated hour, the later of its two possible instants. */
  const repeats = new Map<number, number>();
  let day = Number.NaN;
  let steadyOffset = Number.NaN;

  for (let row = 0; row < walls.length; row++) {
    const wall = walls[row] as number;
    instants[row] = wall - (offsets[row] as number);
    if (!Number.isNaN(instants[row]) || Number.isNaN(wall)) continue;
    if (!zone) throw fault('MISSING_TIME_ZONE', row, 'has no UTC offset.', SET_ZONE);
    if (midnightOf(wall) !== day) {
      day = midnightOf(wall);
      const offset = zone.offsetAt(day - DAY_MS);
      steadyOffset = offset === zone.offsetAt(day + 2 * DAY_MS) ? offset : Number.NaN;
    }
    instants[row] = wall - steadyOffset;
    if (!Number.isNaN(steadyOffset)) continue;

    const [first, second] = midnightsOnly
      ? [zone.startOf(wall)]
      : isEnd
        ? endsAt(zone, walls, row, isEmpty)
        : zone.instantsAt(wall);
    if (second !== undefined) repeats.set(row, second);
    if (first !== undefined) instants[row] = first;
    else if (!isEmpty(row)) {
      const problem = `has a value, but the clocks in ${zone.name} skipped that time.`;
      throw fault('INVALID_TIME', row, problem, 'Check {timeZone} and {stamp}, or remove the row.');
    }
  }
  if (zone && repeats.size > 0) resolveRepeats(instants, repeats, zone, fault);
  return instants;
}

/**
 * The instants that an end time may mean. A period that ends just as the clocks go forward may be
 * labelled 02:00 (the old clock) or 03:00 (the new one).
 */
function endsAt(
  zone: Zone,
  walls: Float64Array,
  row: number,
  isEmpty: Placing['isEmpty'],
): number[] {
  const wall = walls[row] as number;
  const byOldClock = zone.instantsAt(wall - 1).map((instant) => instant + 1);
  const byNewClock = zone.instantsAt(wall);
  const ends = [...new Set([...byOldClock, ...byNewClock])].sort((a, b) => a - b);
  const [end] = ends;
  if (end === undefined || (byOldClock.length > 0 && byNewClock.length > 0)) return ends;
  // A file may have rows for both labels, but only one of them can have a value.
  if (isEmpty(row)) return [];
  const twin = byOldClock.length === 0 ? walls.indexOf(zone.wallAt(end - 1) + 1) : -1;
  return twin >= 0 && !isEmpty(twin) ? [] : ends;
}
