import { Granularity } from '@wellhead/series';
import { DAY_MS, MINUTE_MS, SECOND_MS, stepOf } from '@wellhead/series/calendar';
import type { Fault, WrittenTimes } from './written-times.js';

/** The fewest and the most days in a period of each calendar granularity. */
const CALENDAR_DAYS: Partial<Record<Granularity, readonly [number, number]>> = {
  Day: [1, 1],
  Week: [7, 7],
  Month: [28, 31],
  Quarter: [90, 92],
  Year: [365, 366],
};
const LARGEST_CLOCK_CHANGE = DAY_MS / 12;

/** This many longer steps in a row mean that the granularity changes, not that rows are missing. */
const STEPS_THAT_PROVE_A_CHANGE = 6;

/** The shortest and longest period of each granularity in milliseconds, coarsest first. */
const SPANS = Object.values(Granularity)
  .map((granularity) => {
    const step = stepOf(granularity);
    const [fewest = 0, most = 0] = CALENDAR_DAYS[granularity] ?? [];
    return {
      granularity,
      shortest: step ?? fewest * DAY_MS - LARGEST_CLOCK_CHANGE,
      longest: step ?? most * DAY_MS + LARGEST_CLOCK_CHANGE,
    };
  })
  .sort((a, b) => b.shortest - a.shortest);

const SET_GRANULARITY = `Set {granularity} to one of ${SPANS.map((span) => span.granularity).join(', ')}.`;

/** Each row's instant, in the order of the file. NaN stands for an ignored row. */
interface Timeline {
  readonly instants: Float64Array;
  readonly fault: Fault;
}

/**
 * Takes the commonest step between neighbouring times, and the coarser one in a tie. With the
 * smallest step, one stray row would turn an hourly file into a half-empty half-hourly one.
 */
export function inferGranularity(
  timeline: Timeline,
  { lengths, datesOnly }: WrittenTimes,
): Granularity {
  const stated = lengths && granularityOfIntervals(timeline, lengths, datesOnly);
  if (stated && stepOf(stated) !== null) return stated;
  const sorted = inOrder(timeline.instants);
  const counts = tally(
    sorted.length - 1,
    (at) => (sorted[at + 1] as number) - (sorted[at] as number),
  );
  counts.delete(0);

  let best: { granularity: Granularity; count: number } | undefined;
  for (const { granularity, shortest, longest } of SPANS) {
    let count = 0;
    for (const [step, times] of counts) if (step >= shortest && step <= longest) count += times;
    if (count > (best?.count ?? 0)) best = { granularity, count };
  }
  const found = stated ?? best?.granularity;
  if (found) {
    if (counts.size > 1) checkOneGranularity(timeline, sorted, found);
    return found;
  }
  const problem =
    counts.size === 0
      ? 'is the only time, which does not tell how long its period is.'
      : 'and the other times are not one period apart in any granularity.';
  throw timeline.fault('UNKNOWN_GRANULARITY', 0, problem, SET_GRANULARITY);
}

function inOrder(instants: Float64Array): Float64Array {
  let at = 1;
  while (at < instants.length && (instants[at] as number) >= (instants[at - 1] as number)) at++;
  if (at >= instants.length) return instants;
  const sorted = instants.slice().sort();
  return sorted.subarray(0, sorted.findLastIndex((instant) => !Number.isNaN(instant)) + 1);
}

/** Counts how often each number occurs. For speed, equal neighbours are counted in one go. */
function tally(length: number, numberAt: (index: number) => number): Map<number, number> {
  const counts = new Map<number, number>();
  for (let from = 0, to = 1; from < length; from = to++) {
    const number = numberAt(from);
    while (to < length && numberAt(to) === number) to++;
    if (!Number.isNaN(number)) counts.set(number, (counts.get(number) ?? 0) + to - from);
  }
  return counts;
}

/** Takes the commonest interval length, since written ends are often wrong at a clock change. */
function granularityOfIntervals(
  { instants, fault }: Timeline,
  lengths: Float64Array,
  datesOnly: boolean,
): Granularity | undefined {
  const counts = [...tally(lengths.length, (row) => lengths[row] as number)];
  const [usual] = counts.sort((a, b) => b[1] - a[1] || a[0] - b[0])[0] ?? [];
  if (usual === undefined || (usual <= 0 && !datesOnly)) return undefined;
  // An end may be the period's last second, minute or date.
  const [span] = (datesOnly ? [0, DAY_MS] : [0, SECOND_MS, MINUTE_MS]).flatMap((extra) =>
    SPANS.filter(({ shortest, longest }) => usual + extra >= shortest && usual + extra <= longest),
  );
  if (!span) {
    if (lengths.length < 2 || counts.length > 1) return undefined;
    const problem = 'and the other intervals have a length that is no granularity.';
    throw fault('UNKNOWN_GRANULARITY', 0, problem, SET_GRANULARITY);
  }
  // A longer interval is real, and not a wrong end, if a neighbouring row starts at its end.
  const odd =
    counts.length < 2
      ? -1
      : lengths.findIndex(
          (length, row) =>
            length > span.longest &&
            [row - 1, row + 1].some(
              (other) => instants[other] === (instants[row] as number) + length,
            ),
        );
  if (odd < 0) return span.granularity;
  const problem = `is longer than most rows, which are of granularity ${span.granularity}.`;
  throw fault('MIXED_GRANULARITY', odd, problem, 'Split the file there.');
}

/** Refuses mixed granularities: an hourly row among quarter hours would fill only one quarter. */
function checkOneGranularity(timeline: Timeline, sorted: Float64Array, found: Granularity): void {
  for (const { granularity, shortest, longest } of SPANS) {
    if (granularity === found) return;
    let [start = 0] = sorted;
    let previous = start;
    let run = 0;
    for (const instant of sorted) {
      const step = instant - previous;
      previous = instant;
      if (step === 0) continue;
      if (step < shortest || step > longest) {
        start = instant;
        run = 0;
      } else if (++run === STEPS_THAT_PROVE_A_CHANGE) {
        throw timeline.fault(
          'MIXED_GRANULARITY',
          timeline.instants.indexOf(start),
          `starts rows of granularity ${granularity}, but most rows are of ${found}.`,
          `Split the file there, or set {granularity} to ${found} if rows are only missing.`,
        );
      }
    }
  }
}
