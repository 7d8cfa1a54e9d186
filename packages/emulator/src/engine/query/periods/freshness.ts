import type { PeriodParts } from '@wellhead/protocol';
import { END_WALL } from '@wellhead/series/calendar';
import type { PeriodRange } from '@wellhead/series/internal';
import { addOffset } from '@wellhead/series/internal';

/**
 * The last period that the value of period `index` may be carried to. Age runs from start to
 * start: by the calendar for dates, months and days, and in elapsed time for hours.
 */
export function lastFreshIndex({ labels }: PeriodRange, index: number, age: PeriodParts): number {
  const expiry = addOffset(labels.labelAt(index), age);
  if (!(expiry < END_WALL)) return Infinity;
  if (labels.step === null) return labels.indexOfLabel(expiry);
  const { months, days, milliseconds } = age;
  const instant = months || days ? labels.zone.startOf(expiry - milliseconds) : labels.edge(index);
  return labels.indexAt(instant + milliseconds);
}
