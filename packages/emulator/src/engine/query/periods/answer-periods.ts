import type { QueryWindow } from '@wellhead/protocol';
import { Grid } from '@wellhead/series/calendar';
import { positionAt } from '@wellhead/series/internal';
import type { Span } from '../../../store/store.js';
import type { Curve } from '../../registry/curve.js';
import { gridOf } from '../../registry/curve-grid.js';
import { Frame } from './curve-periods.js';
import { type Viewpoint, wallsOf } from './window.js';

/** A curve's own periods in a window, shown in the query's zone. Quotes are never resampled. */
export function storedPeriodsIn(
  window: QueryWindow,
  curve: Curve,
  { zone, today }: Viewpoint,
): Frame {
  const walls = wallsOf(window, today);
  const granularity = curve.originalGranularity;
  const start = zone.startOf(walls.from);
  const own = gridOf(curve, start);
  if (own.step === null) return Frame.over(walls, granularity, zone);
  const grid = Grid.stepping(own.edge(0), { granularity, zone });
  return new Frame(grid, grid.indexAt(zone.startOf(walls.to) - 1) + 1);
}

export function positionsOf({ labels, length }: Frame): Span {
  return { from: positionAt(labels, 0), to: positionAt(labels, length) };
}
