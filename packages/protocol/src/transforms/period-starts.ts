import type { Granularity } from '@wellhead/series';
import { formatLocal, Grid, HOUR_MS, MINUTE_MS, Zone } from '@wellhead/series/calendar';
import type { PeriodParts } from '../query/period.js';
import type { TimeTransformInput } from '../registry/time-transform.js';

/** When days and years begin, as a series says it. */
export interface PeriodStarts {
  /** A local time such as `06:00`. `-01:00` is 23:00 on the day before. */
  readonly dayStartsAt?: string | undefined;
  /** The month, 1 to 12, in which years and their first quarter begin. */
  readonly yearStartsIn?: number | undefined;
}

/** When the days and years of a grid begin, once they are moved by a shift. */
export function startsAfter({ months = 0, milliseconds = 0 }: Partial<PeriodParts> = {}): {
  dayStartsAt: string;
  yearStartsIn: number;
} {
  return {
    dayStartsAt: (milliseconds < 0 ? '-' : '') + formatLocal(Math.abs(milliseconds)).slice(11, 16),
    yearStartsIn: (((months % 12) + 12) % 12) + 1,
  };
}

/**
 * The parts of a shift that these starts decide for periods of one granularity. A year is labelled
 * with the calendar year that holds most of it, as the thermal year is.
 */
export function shiftOfStarts(
  { dayStartsAt, yearStartsIn }: PeriodStarts,
  granularity: Granularity,
): Partial<PeriodParts> {
  const zone = Zone.of('UTC');
  const grid = Grid.containingDate(0, { granularity: 'Day', zone, dayStartsAt, yearStartsIn });
  const late = grid.yearStartsIn - 1;
  const months = { Quarter: late % 3, Year: late > 6 ? late - 12 : late }[granularity as string];
  return {
    ...(dayStartsAt !== undefined && { days: 0, milliseconds: grid.dayStartMs }),
    ...(yearStartsIn !== undefined && months !== undefined && { days: 0, months }),
  };
}

/**
 * The transform that a curve needs to hold a series with these starts, or null if it needs none.
 * A transform moves one kind of period, so gas days in a thermal year keep only their day start.
 */
export function transformFor(
  starts: PeriodStarts,
  granularity: Granularity,
): TimeTransformInput | null {
  const { months = 0, milliseconds = 0 } = shiftOfStarts(starts, granularity);
  if (months !== 0) return transformOf(granularity, months, milliseconds);
  if (milliseconds !== 0) return transformOf('Day', 0, milliseconds);
  const yearly = shiftOfStarts(starts, 'Year').months;
  return yearly ? transformOf('Year', yearly, 0) : null;
}

function transformOf(
  period: Granularity,
  months: number,
  milliseconds: number,
): TimeTransformInput {
  const sign = Math.sign(months || milliseconds);
  const part = (count: number, letter: string): string => (count ? `${sign * count}${letter}` : '');
  const clock =
    part(Math.trunc(milliseconds / HOUR_MS), 'H') + part((milliseconds % HOUR_MS) / MINUTE_MS, 'M');
  const shift = `P${part(months, 'M')}${clock && `T${clock}`}`;
  const { dayStartsAt, yearStartsIn } = startsAfter({ months, milliseconds });
  return {
    name: `${period}s${months ? ` from month ${yearStartsIn}` : ''}${clock && ` at ${dayStartsAt}`}`,
    period,
    positiveShift: sign > 0 ? shift : '',
    negativeShift: sign < 0 ? shift : '',
  };
}
