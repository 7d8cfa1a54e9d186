import { Grid } from '../calendar/grid.js';
import type { GridOptions } from '../calendar/grid-layout.js';
import { SeriesError } from '../series-error.js';
import { instantsOf, repeatedTime } from '../time-series/read-instant.js';
import { collect, describe, type Entry, type Finding, type Stamp } from './read-entries.js';

/** A list must be in time order. The keys of a Map or a record may come in any. */
export type Order = 'listed' | 'keyed';

/** A point on the time line. */
export interface Placed {
  readonly entry: Entry;
  readonly instant: number;
  /** Null if the point states no end, and so lasts one period. */
  readonly end: number | null;
}

/** The points whose times exist, in the given order. `daysOf` says what a date alone means. */
export function placePoints(
  entries: readonly Entry[],
  daysOf: (entry: Entry) => GridOptions,
  order: Order,
  findings: Finding[],
): Placed[] {
  const placed: Placed[] = [];
  for (const entry of entries) {
    collect(findings, entry.index, () => {
      const days = daysOf(entry);
      const [first, second] = instantsAt(entry.start, days);
      if (second !== undefined && order === 'keyed') {
        throw repeatedTime(describe(entry.start), days.zone, first, second);
      }
      // A clock reading that occurs twice is the second one once the list has passed the first.
      const previous = placed.at(-1);
      const hasPassed = previous !== undefined && first < (previous.end ?? previous.instant + 1);
      const instant = second !== undefined && hasPassed ? second : first;
      placed.push({ entry, instant, end: entry.end && endAfter(instant, entry.end, days) });
    });
  }
  return placed;
}

function instantsAt({ subject, given, time }: Stamp, days: GridOptions): [number, number?] {
  const instants = instantsOf(time, days.zone, subject, given);
  return time.hasClock ? instants : [Grid.containingDate(time.wall, days).edge(0)];
}

function endAfter(start: number, end: Stamp, days: GridOptions): number {
  const instant = instantsAt(end, days).find((each) => each !== undefined && each > start);
  if (instant !== undefined) return instant;
  throw new SeriesError(
    'UNORDERED_TIME',
    `${describe(end)} is not after the point's start. Give the first time after the point.`,
  );
}

/** Notes the points that are out of order or overlap, and tells whether there are none. */
export function checkOrder(placed: readonly Placed[], findings: Finding[]): boolean {
  const before = findings.length;
  let reaching: Placed | undefined;
  placed.forEach((point, index) => {
    const fault = orderFault(point, placed[index - 1], reaching);
    if (fault !== null) findings.push({ index: point.entry.index, ...fault });
    if (point.end !== null && point.end > (reaching?.end ?? -Infinity)) reaching = point;
  });
  return findings.length === before;
}

/** `reaching` is the earlier point with the latest end. */
function orderFault(
  { entry, instant }: Placed,
  previous: Placed | undefined,
  reaching: Placed | undefined,
): Omit<Finding, 'index'> | null {
  if (previous !== undefined && instant <= previous.instant) {
    const [own, other] = [describe(entry.start), `that at index ${previous.entry.index}`];
    return instant === previous.instant
      ? { code: 'REPEATED_TIME', message: `${own} repeats ${other}. Keep one value for each time.` }
      : { code: 'UNORDERED_TIME', message: `${own} is before ${other}. Sort the points by time.` };
  }
  if (!reaching?.entry.end || instant < reaching.instant) return null;
  if (instant >= (reaching.end as number)) return null;
  return {
    code: 'REPEATED_TIME',
    message:
      `${describe(entry.start)} overlaps the point at index ${reaching.entry.index}. ` +
      `${describe(reaching.entry.end)} must not be later. Keep one value for each time.`,
  };
}

/** Every start and end of the points. */
export function boundsOf(placed: readonly Placed[]): number[] {
  return placed.flatMap(({ instant, end }) => (end === null ? [instant] : [instant, end]));
}
