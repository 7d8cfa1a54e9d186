import type { Grid } from './grid.js';

/** Whether one of the grid's periods begins at `instant`. */
export function isEdge(grid: Grid, instant: number): boolean {
  return grid.edge(grid.indexAt(instant)) === instant;
}
