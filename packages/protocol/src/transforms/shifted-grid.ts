import { DAY_MS, Grid, type GridOptions } from '@wellhead/series/calendar';
import type { PeriodParts } from '../query/period.js';
import { addOffset, NO_SHIFT } from './period-shift.js';
import { startsAfter } from './period-starts.js';

/** Four years of months hold every length that a month can have. */
const PERIODS_COMPARED = 48;

/**
 * The true periods behind a daily or longer grid of labels, numbered alike. Null if no grid has
 * them, as none has weeks from Saturday or months from the 15th.
 */
export function shiftedGrid(labels: Grid, shift: PeriodParts): Grid | null {
  const { granularity, zone } = labels;
  if (shift.days !== 0 && granularity !== 'Day') return null;
  const date = addOffset(labels.labelAt(0), { ...shift, milliseconds: 0 });
  return Grid.containingDate(date, { granularity, zone, ...startsAfter(shift) });
}

/** The labels that a shift moves onto the periods of a daily or longer grid, or null if there are none. */
export function unshiftedGrid(grid: Grid, shift: PeriodParts = NO_SHIFT): Grid | null {
  const startOf = (index: number): number => grid.labelAt(index) + grid.dayStartMs;
  const labels = labelsFrom(startOf(0), grid, shift);
  for (let index = 0; index < PERIODS_COMPARED; index++)
    if (addOffset(labels.labelAt(index), shift) !== startOf(index)) return null;
  return labels;
}

/** The label of the shifted period that begins at a wall time, or null if none begins then. */
export function labelOfStart(wall: number, shape: GridOptions, shift: PeriodParts): number | null {
  const { zone } = shape;
  const labels = labelsFrom(wall, shape, shift);
  // By instant, since a start that the clocks skip is moved to the end of the gap.
  const isStart = (label: number): boolean =>
    zone.startOf(addOffset(label, shift)) === zone.startOf(wall);
  return [labels.labelAt(0), labels.labelAt(1)].find(isStart) ?? null;
}

function labelsFrom(wall: number, { granularity, zone }: GridOptions, shift: PeriodParts): Grid {
  const unmoved = wall - shift.days * DAY_MS - shift.milliseconds;
  const date = addOffset(unmoved, { ...NO_SHIFT, months: -shift.months });
  return Grid.containingDate(date, { granularity, zone });
}
