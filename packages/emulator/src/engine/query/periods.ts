import type { ActualQuerySpec } from '@wellhead/protocol';
import { DAY_MS, Grid, parseTime, Zone } from '@wellhead/series/calendar';
import { type Curve, isSubDaily } from '../registry/curve.js';

/** The first `length` periods of a grid. */
export interface Periods {
  readonly grid: Grid;
  readonly length: number;
}

/** The periods that a query's window touches, each of them whole. */
export function periodsAskedFor(query: ActualQuerySpec, curve: Curve): Periods {
  const zone = Zone.of(query.timeZone ?? (isSubDaily(curve) ? 'UTC' : curve.originalTimezone));
  const [start, end] = [midnightOf(query.window.start), midnightOf(query.window.end)];
  const grid = Grid.containingDate(start, { granularity: query.granularity, zone });
  const last =
    grid.step === null ? grid.indexOfLabel(end - DAY_MS) : grid.indexAt(zone.startOf(end) - 1);
  return { grid, length: last + 1 };
}

function midnightOf(date: string): number {
  return parseTime(date)?.wall ?? NaN;
}
