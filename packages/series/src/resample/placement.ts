import { Grid } from '../calendar/grid.js';
import type { GridOptions } from '../calendar/grid-layout.js';
import type { Column } from './column.js';

/**
 * The edges of the target's periods on the source's time line. Between grids that are both `Day`
 * or coarser, dates are labels, so the target's dates are read in the source's zone.
 */
export function edgesFor(source: Grid, target: Grid): (index: number) => number {
  if (datesAreLabels(source, target)) return (index) => target.edgeIn(source.zone, index);
  return (index) => target.edge(index);
}

/** Every period of the wanted kind that overlaps the source, even in part. */
export function periodsOver(source: Column, options: GridOptions): { grid: Grid; length: number } {
  const start = source.grid.edge(0);
  const last = source.grid.edge(source.values.length) - 1;
  const isEmpty = source.values.length === 0;
  const grid = keepsAlignment(source.grid, options)
    ? Grid.stepping(start, options)
    : Grid.containing(start, options);
  if (!datesAreLabels(source.grid, grid)) {
    return { grid, length: isEmpty ? 0 : grid.indexAt(last) + 1 };
  }
  const local = Grid.containing(start, { ...options, zone: source.grid.zone });
  const dated = Grid.containingDate(local.labelAt(0), options);
  const lastLabel = local.labelAt(local.indexAt(last));
  return { grid: dated, length: isEmpty ? 0 : dated.indexOfLabel(lastLabel) + 1 };
}

function datesAreLabels(source: Grid, target: Grid): boolean {
  return source.step === null && target.step === null;
}

/** Hours that a half-hour clock change has put out of line must not move if nothing asks it. */
function keepsAlignment(source: Grid, { granularity, zone }: GridOptions): boolean {
  return source.step !== null && granularity === source.granularity && zone.equals(source.zone);
}
