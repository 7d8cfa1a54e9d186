import { DAY_MS } from './arithmetic.js';
import { Grid } from './grid.js';
import type { GridOptions } from './grid-layout.js';
import { addOffset, type CalendarOffset, NO_OFFSET, startsAfter } from './offset.js';

/** Four years of months hold every length that a month can have. */
const PERIODS_COMPARED = 48;

/**
 * A daily or longer grid with each period moved by a shift, and numbered as before. Null if a
 * `Grid` cannot hold the result, such as weeks from Saturday or months from the 15th.
 */
export function shiftedGrid(labels: Grid, shift: CalendarOffset): Grid | null {
  const { granularity, zone } = labels;
  if (shift.days !== 0 && granularity !== 'Day') return null;
  const date = addOffset(labels.labelAt(0), { ...shift, milliseconds: 0 });
  return Grid.containingDate(date, { granularity, zone, ...startsAfter(shift) });
}

/** The reverse of `shiftedGrid`. Null if the grid's periods are not calendar periods with this shift. */
export function unshiftedGrid(grid: Grid, shift: CalendarOffset = NO_OFFSET): Grid | null {
  const startOf = (index: number): number => grid.labelAt(index) + grid.dayStartMs;
  const labels = labelsFrom(startOf(0), grid, shift);
  for (let index = 0; index < PERIODS_COMPARED; index++)
    if (addOffset(labels.labelAt(index), shift) !== startOf(index)) return null;
  return labels;
}

/** Whether a daily or longer grid has the calendar's periods, and not gas days or thermal years. */
export function hasPlainDates(grid: Grid): boolean {
  return unshiftedGrid(grid) !== null;
}

/** The label of the shifted period that begins at a wall time, or null if none begins then. */
export function labelOfStart(
  wall: number,
  shape: GridOptions,
  shift: CalendarOffset,
): number | null {
  const { zone } = shape;
  const labels = labelsFrom(wall, shape, shift);
  // Compares instants, since a start that the clocks skip moves to the end of the gap.
  const isStart = (label: number): boolean =>
    zone.startOf(addOffset(label, shift)) === zone.startOf(wall);
  return [labels.labelAt(0), labels.labelAt(1)].find(isStart) ?? null;
}

function labelsFrom(wall: number, { granularity, zone }: GridOptions, shift: CalendarOffset): Grid {
  const unmoved = wall - shift.days * DAY_MS - shift.milliseconds;
  const date = addOffset(unmoved, { months: -shift.months });
  return Grid.containingDate(date, { granularity, zone });
}
