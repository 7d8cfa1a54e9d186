import { Grid, Zone } from '@wellhead/series/calendar';
import type { Curve } from './curve.js';

/** The grid that a curve is stored on, from the period that holds `instant`. It is never shifted. */
export function gridOf(curve: Curve, instant: number): Grid {
  const shape = { granularity: curve.originalGranularity, zone: Zone.of(curve.originalTimezone) };
  if (curve.anchor === undefined) return Grid.containing(instant, shape);
  const anchored = Grid.stepping(curve.anchor, shape);
  return anchored.from(anchored.indexAt(instant));
}

/** Where a period is stored: under its instant if sub-daily, and otherwise under its date. */
export function positionAt(grid: Grid, index: number): number {
  return grid.step === null ? grid.labelAt(index) : grid.edge(index);
}

export function indexOfPosition(grid: Grid, position: number): number {
  return grid.step === null ? grid.indexOfLabel(position) : grid.indexAt(position);
}
