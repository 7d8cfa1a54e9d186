import { Grid, Zone } from '@wellhead/series/calendar';
import type { Curve } from './curve.js';

/** The grid that a curve is stored on, from the period that holds `instant`. It is never shifted. */
export function gridOf(curve: Curve, instant: number): Grid {
  const shape = { granularity: curve.originalGranularity, zone: Zone.of(curve.originalTimezone) };
  if (curve.anchor === undefined) return Grid.containing(instant, shape);
  const anchored = Grid.stepping(curve.anchor, shape);
  return anchored.from(anchored.indexAt(instant));
}
