import type { Grid } from '../calendar/grid.js';

/** The number that a period is stored under: its first instant if sub-daily, and else its date. */
export function positionAt(grid: Grid, index: number): number {
  return grid.step === null ? grid.labelAt(index) : grid.edge(index);
}

export function indexOfPosition(grid: Grid, position: number): number {
  return grid.step === null ? grid.indexOfLabel(position) : grid.indexAt(position);
}
