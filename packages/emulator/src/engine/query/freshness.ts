import type { PeriodParts } from '@wellhead/protocol';
import type { Frame } from './frame.js';
import { addOffset, wallOf } from './wall-time.js';

const LAST_DATE = wallOf('9999-12-31');

/**
 * The last period that the value of period `index` may be carried to. Age runs from start to
 * start: by the calendar for dates, months and days, and in elapsed time for hours.
 */
export function lastFreshIndex({ labels }: Frame, index: number, age: PeriodParts): number {
  const expiry = addOffset(labels.labelAt(index), age);
  if (!(expiry <= LAST_DATE)) return Infinity;
  if (labels.step === null) return labels.indexOfLabel(expiry);
  const { months, days, milliseconds } = age;
  const instant = months || days ? labels.zone.startOf(expiry - milliseconds) : labels.edge(index);
  return labels.indexAt(instant + milliseconds);
}
