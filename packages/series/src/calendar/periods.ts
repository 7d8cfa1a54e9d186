import { DAY_MS, monthOf, startOfMonth } from './arithmetic.js';
import { type Granularity, monthsIn } from './granularity.js';
import type { Zone } from './zone.js';

/** Numbers the periods of a calendar consecutively. A label is the midnight of a first date. */
export interface Periods {
  labelOf(ordinal: number): number;
  /** The last period whose label is not after `wall`. */
  ordinalOf(wall: number): number;
}

const WEEK_MS = 7 * DAY_MS;
const A_MONDAY = Date.UTC(1970, 0, 5);

const weeks: Periods = {
  labelOf: (ordinal) => A_MONDAY + ordinal * WEEK_MS,
  ordinalOf: (wall) => Math.floor((wall - A_MONDAY) / WEEK_MS),
};

/** The periods of `Day` or a coarser granularity. Quarters are counted from the year's start. */
export function periodsOf(granularity: Granularity, zone: Zone, yearStartsIn: number): Periods {
  if (granularity === 'Day') return daysWithout(zone.skippedDates);
  if (granularity === 'Week') return weeks;
  return months(monthsIn(granularity), granularity === 'Month' ? 0 : yearStartsIn - 1);
}

function daysWithout(skippedDates: readonly number[]): Periods {
  return {
    labelOf: (ordinal) =>
      skippedDates.reduce(
        (label, skipped) => (label >= skipped ? label + DAY_MS : label),
        ordinal * DAY_MS,
      ),
    ordinalOf: (wall) =>
      Math.floor(wall / DAY_MS) - skippedDates.filter((skipped) => skipped <= wall).length,
  };
}

function months(size: number, first: number): Periods {
  return {
    labelOf: (ordinal) => startOfMonth(first + ordinal * size),
    ordinalOf: (wall) => Math.floor((monthOf(wall) - first) / size),
  };
}
