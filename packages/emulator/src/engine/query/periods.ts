import type { ActualQuerySpec } from '@wellhead/protocol';
import { Grid, parseTime, Zone } from '@wellhead/series/calendar';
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
  // By instant, so that a date which the zone skipped does not bring in the day before it.
  const grid = Grid.containing(zone.startOf(start), { granularity: query.granularity, zone });
  return { grid, length: grid.indexAt(zone.startOf(end) - 1) + 1 };
}

function midnightOf(date: string): number {
  return parseTime(date)?.wall ?? NaN;
}
