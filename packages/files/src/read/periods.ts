import { Granularity, MAX_POINTS } from '@wellhead/series';
import { DAY_MS, formatLocal, Grid, stepOf } from '@wellhead/series/calendar';
import { TableError } from '../table-error.js';
import { inferGranularity } from './granularity.js';
import { SET_ZONE, type Timeline } from './times.js';

/** The periods from a file's first time to its last, and the one that each row belongs to. */
export interface Periods {
  readonly grid: Grid;
  readonly length: number;
  readonly indexOfRow: readonly number[];
}

export function findPeriods(timeline: Timeline, given: Granularity | undefined): Periods {
  const { instants, zone, fault } = timeline;
  if (instants.length === 0) {
    throw new TableError('INVALID_TIME', {
      problem: `The clocks in ${zone.name} skipped every time in the file.`,
      remedy: 'Check {timeZone}.',
    });
  }
  const granularity = given ?? inferGranularity(timeline);
  const isSubDaily = stepOf(granularity) !== null;
  if (isSubDaily && timeline.datesOnly) {
    const problem = `is a date, which cannot name a period of granularity ${granularity}.`;
    throw fault('OFF_GRID', 0, problem, 'Add the time of day, or set {granularity} to Day.');
  }
  if (!isSubDaily && timeline.lacksZone) {
    const problem = 'has an offset, but that does not tell when the clocks change.';
    throw fault('MISSING_TIME_ZONE', 0, problem, SET_ZONE);
  }

  const first = instants.reduce((a, b) => Math.min(a, b));
  const last = instants.reduce((a, b) => Math.max(a, b));
  const shift = isSubDaily ? {} : findShift(timeline, granularity);
  const grid = Grid.containing(first, { granularity, zone, ...shift });
  const length = grid.indexAt(last) + 1;
  if (length > MAX_POINTS) {
    const problem = `is ${length} periods from ${zone.format(first)}; the limit is ${MAX_POINTS}.`;
    const remedy = 'Check both times, or split the file.';
    throw fault('TOO_LARGE', instants.indexOf(last), problem, remedy);
  }

  const indexOfRow = instants.map((instant, row) => {
    const index = grid.indexAt(instant);
    if (grid.edge(index) === instant) return index;
    throw fault(
      'OFF_GRID',
      row,
      `does not start a period of granularity ${granularity} in ${zone.name}: ` +
        `the one that holds it starts at ${zone.format(grid.edge(index))}.`,
      'Correct the time, or set {granularity} or {timeZone}.',
    );
  });
  return { grid, length, indexOfRow };
}

/** Gas days start at 06:00, and gas years in October. */
function findShift(
  { instants, zone, datesOnly }: Timeline,
  granularity: Granularity,
): { dayStartsAt?: string; yearStartsIn?: number } {
  // The earliest reading, since a day whose usual start the clocks skip starts later.
  const timeOfDay = instants
    .map((instant) => ((zone.wallAt(instant) % DAY_MS) + DAY_MS) % DAY_MS)
    .reduce((a, b) => Math.min(a, b));
  const month = new Date(zone.wallAt(instants[0] ?? 0)).getUTCMonth() + 1;
  return {
    ...(!datesOnly && { dayStartsAt: formatLocal(timeOfDay).slice(11, 16) }),
    ...(granularity === Granularity.Year && { yearStartsIn: month }),
  };
}
