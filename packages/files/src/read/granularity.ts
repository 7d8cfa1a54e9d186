import { Granularity } from '@wellhead/series';
import { DAY_MS, stepOf } from '@wellhead/series/calendar';
import type { Timeline } from './times.js';

/** The shortest and longest period of each, in days. */
const CALENDAR_DAYS: Partial<Record<Granularity, readonly [number, number]>> = {
  Day: [1, 1],
  Week: [7, 7],
  Month: [28, 31],
  Quarter: [90, 92],
  Year: [365, 366],
};
const LARGEST_CLOCK_CHANGE = DAY_MS / 12;

/** So many equal steps in a row are a rhythm, not gaps. */
const TELLING_RUN = 6;

/** Coarsest first. */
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

/**
 * The commonest step between neighbouring times, and the coarser in a tie. Taking the smallest
 * would let one stray row turn an hourly file into a half-hourly one that is half empty.
 */
export function inferGranularity(timeline: Timeline): Granularity {
  const sorted = Float64Array.from(timeline.instants).sort();
  const counts = new Map<number, number>();
  for (let index = 1; index < sorted.length; index++) {
    const step = (sorted[index] ?? 0) - (sorted[index - 1] ?? 0);
    if (step > 0) counts.set(step, (counts.get(step) ?? 0) + 1);
  }

  let best: { granularity: Granularity; count: number } | undefined;
  for (const { granularity, shortest, longest } of SPANS) {
    let count = 0;
    for (const [step, times] of counts) if (step >= shortest && step <= longest) count += times;
    if (count > (best?.count ?? 0)) best = { granularity, count };
  }
  if (best) {
    checkOneGranularity(timeline, sorted, best.granularity);
    return best.granularity;
  }
  throw timeline.fault(
    'UNKNOWN_GRANULARITY',
    0,
    counts.size === 0
      ? 'is the only time, which does not tell how long its period is.'
      : 'and the other times are not one period apart in any granularity.',
    `Set {granularity} to one of ${SPANS.map((span) => span.granularity).join(', ')}.`,
  );
}

/** Hourly rows in a file of quarter hours would each pass for one quarter, and lose the other three. */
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
      } else if (++run === TELLING_RUN) {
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
