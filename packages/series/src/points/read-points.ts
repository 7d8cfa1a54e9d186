import { isFixedLength, toGranularity } from '../calendar/granularity.js';
import { Grid } from '../calendar/grid.js';
import type { GridOptions } from '../calendar/grid-layout.js';
import { isEdge } from '../calendar/is-edge.js';
import { Zone } from '../calendar/zone.js';
import { checkLength, checkYears } from '../checks.js';
import type { Column } from '../resample/column.js';
import { SeriesError, show } from '../series-error.js';
import type { PointsOptions } from '../time-series/options.js';
import { offGrid } from '../time-series/read-grid.js';
import { instantsOf, repeatedTime } from '../time-series/read-instant.js';
import { inferGrid } from './infer-grid.js';
import { inferZone } from './infer-zone.js';
import { collect, type Entry, type Finding, readEntries, timeSubject } from './read-entries.js';

/** A list must be in time order. The keys of a Map or a record may come in any. */
type Order = 'listed' | 'keyed';

interface Placed {
  readonly entry: Entry;
  readonly instant: number;
}

interface Layout {
  readonly grid: Grid;
  readonly length: number;
  readonly placed: readonly Placed[];
}

/** The column of a caller's points. Throws the first finding. */
export function readPoints(points: unknown, options: PointsOptions, order: Order): Column {
  const { findings, layout } = examine(points, options, order);
  const [finding] = findings;
  if (finding !== undefined) {
    throw new SeriesError(finding.code, finding.message, { index: finding.index });
  }
  const { grid, length, placed } = layout as Layout;
  const values = new Float64Array(length).fill(Number.NaN);
  for (const { entry, instant } of placed) values[grid.indexAt(instant)] = entry.value;
  return { grid, values, coverage: null };
}

/** Every fault of the points, by index, and where they lie if that can be told. */
export function examine(
  points: unknown,
  options: PointsOptions,
  order: Order,
): { findings: Finding[]; layout: Layout | null } {
  const findings: Finding[] = [];
  let layout: Layout | null = null;
  collect(findings, null, () => {
    layout = layOut(readEntries(points, findings), options, order, findings);
  });
  const rank = ({ index }: Finding): number => index ?? Number.MAX_SAFE_INTEGER;
  return { findings: findings.sort((a, b) => rank(a) - rank(b)), layout };
}

function layOut(
  entries: readonly Entry[],
  options: PointsOptions,
  order: Order,
  findings: Finding[],
): Layout | null {
  const { timeZone, dayStartsAt, yearStartsIn } = options;
  const granularity = options.granularity === undefined ? null : toGranularity(options.granularity);
  const zone = timeZone === undefined ? inferZone(entries) : Zone.of(timeZone);
  const calendar = { zone, dayStartsAt, yearStartsIn };
  const datesAreDays = granularity === null || !isFixedLength(granularity);
  const days: GridOptions = { ...(datesAreDays ? calendar : { zone }), granularity: 'Day' };
  const placed = place(entries, days, order, findings);
  if (order === 'keyed') placed.sort((a, b) => a.instant - b.instant);

  const isRising = checkOrder(placed, findings);
  const given = placed.map(({ instant }) => instant);
  const instants = isRising ? given : [...new Set(given)].sort((a, b) => a - b);
  // Too few times may be left only because of faults that are already listed.
  if (findings.length > 0 && instants.length < (granularity === null ? 2 : 1)) return null;
  const [first] = instants;
  if (first === undefined) {
    throw new SeriesError(
      'CANNOT_INFER',
      'There are no points to take a start from. For an empty series, pass start and values: [].',
    );
  }
  const grid =
    granularity === null
      ? inferGrid(instants, calendar)
      : Grid.containing(first, { ...calendar, granularity });
  checkEdges(placed, grid, findings);
  const length = grid.indexAt(instants.at(-1) as number) + 1;
  checkLength(length);
  checkYears(grid, length);
  return { grid, length, placed };
}

function place(
  entries: readonly Entry[],
  days: GridOptions,
  order: Order,
  findings: Finding[],
): Placed[] {
  const { zone } = days;
  const placed: Placed[] = [];
  for (const entry of entries) {
    const { index, given, time } = entry;
    collect(findings, index, () => {
      const [first, second] = instantsOf(time, zone, timeSubject(index), given);
      if (second !== undefined && order === 'keyed') {
        throw repeatedTime(describe(entry), zone, first, second);
      }
      // A clock reading that occurs twice is the second one once the list has passed the first.
      const hasPassed = first <= (placed.at(-1)?.instant ?? -Infinity);
      const clocked = second !== undefined && hasPassed ? second : first;
      const instant = time.hasClock ? clocked : Grid.containingDate(time.wall, days).edge(0);
      placed.push({ entry, instant });
    });
  }
  return placed;
}

/** Whether every time is later than the one before it. */
function checkOrder(placed: readonly Placed[], findings: Finding[]): boolean {
  const before = findings.length;
  placed.forEach(({ entry, instant }, position) => {
    const previous = placed[position - 1];
    if (previous === undefined || instant > previous.instant) return;
    const isRepeat = instant === previous.instant;
    const other = `that at index ${previous.entry.index}`;
    findings.push({
      index: entry.index,
      code: isRepeat ? 'REPEATED_TIME' : 'UNORDERED_TIME',
      message: isRepeat
        ? `${describe(entry)} repeats ${other}. Keep one value for each time.`
        : `${describe(entry)} is before ${other}. Sort the points by time.`,
    });
  });
  return findings.length === before;
}

function checkEdges(placed: readonly Placed[], grid: Grid, findings: Finding[]): void {
  for (const { entry, instant } of placed) {
    if (isEdge(grid, instant)) continue;
    const { code, message } = offGrid(describe(entry), grid.from(grid.indexAt(instant)), 'Use');
    const advice = 'Or pass the granularity, timeZone and dayStartsAt that the points have.';
    findings.push({ index: entry.index, code, message: `${message} ${advice}` });
  }
}

function describe({ index, given }: Entry): string {
  return `${timeSubject(index)} (${show(String(given))})`;
}
