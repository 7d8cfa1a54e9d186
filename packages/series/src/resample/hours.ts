import { areSameShapes } from '../basis/basis.js';
import { schedulesOf } from '../basis/normalize-basis.js';
import type { Measured } from './column.js';
import type { Spans } from './kernel.js';
import { anchor, type LoadShape, readShape, writeShape } from './load-shape.js';
import type { TargetPeriods } from './placement.js';
import { checkFineEnough, spansIn } from './shape-spans.js';

/** The time that counts in one resampling. Null spans are all time. */
export interface Hours {
  /** The time that the source's values stand for. */
  readonly own: Spans | null;
  /** The time that the caller's shape picks from that. */
  readonly asked: Spans | null;
  /** Both, as the result remembers them. */
  readonly shapes: readonly LoadShape[];
}

/** @throws {@link SeriesError} for a bad shape, or one that cuts through a point of the source. */
export function hoursOf(
  source: Measured,
  targets: TargetPeriods,
  shape: LoadShape | undefined,
): Hours {
  const { column, basis } = source;
  const own = { own: spansIn(schedulesOf(basis)), asked: null, shapes: basis?.shapes ?? [] };
  const given = shape === undefined ? null : readShape(shape);
  if (given === null) return own;

  // Whole days are the source's if it has gas days or the like, since they cannot be cut.
  const hasOwnDays = column.grid.step === null && column.grid.dayStartMs !== 0;
  const { zone, dayStartsAt } = hasOwnDays ? column.grid : targets.calendar;
  const schedule = anchor(given, zone, dayStartsAt);
  const written = writeShape(schedule);
  if (own.shapes.some((known) => areSameShapes([known], [written]))) return own;
  const asked = spansIn([schedule]) as Spans;
  checkFineEnough(column, asked, targets.edge(0), targets.edge(targets.length));
  return { ...own, asked, shapes: [...own.shapes, written] };
}
