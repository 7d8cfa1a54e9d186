import { DAY_MS, HOUR_MS } from '../calendar/arithmetic.js';
import { Granularity, stepOf } from '../calendar/granularity.js';
import type { Grid } from '../calendar/grid.js';
import type { Placed } from './place-points.js';
import { describe, type Finding } from './read-entries.js';

/** Months, quarters and years as their fewest and most days. */
const CALENDAR_SPANS = [
  [28, 31],
  [89, 92],
  [365, 366],
] as const;
const PERIOD_LENGTHS = [
  ...Object.values(Granularity).map(stepOf),
  ...[1, 7, ...CALENDAR_SPANS.map(([days]) => days)].map((days) => days * DAY_MS),
];
/** Chance seldom leaves out this many periods in an even pattern. */
const MIN_LEFT_OUT = 6;

/** The points from index `from` up to `to`, each followed by `step` or a longer one that fits it. */
interface Run {
  readonly from: number;
  readonly to: number;
  readonly step: number;
  /** How many of their steps have no gap in them. */
  readonly count: number;
}

/**
 * The first place where points without an end keep to a longer step than other points do. They may
 * last that long or have gaps between them, and only the caller knows which.
 */
export function findStepChange(placed: readonly Placed[], grid: Grid): Finding | null {
  const steps = placed.map(({ instant, end }, index) =>
    nominal((end ?? placed[index + 1]?.instant ?? Infinity) - instant),
  );
  const shortest = steps.reduce((least, step) => Math.min(least, step));
  const period = nominal(grid.edge(1) - grid.edge(0));
  const finest = placed.some(({ end }) => end !== null) ? period : shortest;
  const last = placed.length - 1;

  for (let from = 0, to = 1; from < last; from = to++) {
    const step = steps[from] as number;
    if (placed[from]?.end !== null) continue;
    // Hours with an hour missing here and there are still hours.
    const keepsStep = (next: number): boolean =>
      next === step ||
      (step > finest && next > step && (next % step === 0 || PERIOD_LENGTHS.includes(next)));
    while (to < last && keepsStep(steps[to] as number) && placed[to]?.end === null) to++;
    const count = steps
      .slice(from, to)
      .filter((next) => PERIOD_LENGTHS.includes(next) || next === step).length;
    // A step that is only a little shorter, as after a holiday, does not count as a change.
    if (2 * step < 3 * finest || !isLasting({ from, to, step, count }, period, last)) continue;
    const { entry } = placed[from === 0 ? to : from] as Placed;
    return {
      index: entry.index,
      code: 'CANNOT_INFER',
      message:
        `${describe(entry.start)} is where the step between the points changes. If the points that ` +
        'lie further apart last longer, give each its end, as in fromPoints([{ time, end, value }]). ' +
        `If values are missing between them, pass granularity: "${grid.granularity}".`,
    };
  }
  return null;
}

function isLasting({ from, to, step, count }: Run, period: number, last: number): boolean {
  const periods = Math.round(step / period);
  if (count >= 3 && count * (periods - 1) >= MIN_LEFT_OUT) return true;
  // A run at either end may be a longer one that the series cuts short.
  const isCutShort = (from === 0 || to === last) && PERIOD_LENGTHS.includes(step);
  return isCutShort && count >= (periods > 2 ? 2 : 3);
}

/** A length that is the same for all days, clock changes included, and for all months. */
function nominal(ms: number): number {
  const days = Math.round(ms / DAY_MS);
  if (days === 0 || !(Math.abs(ms - days * DAY_MS) <= HOUR_MS)) return ms;
  const span = CALENDAR_SPANS.find(([fewest, most]) => days >= fewest && days <= most);
  return (span?.[0] ?? days) * DAY_MS;
}
