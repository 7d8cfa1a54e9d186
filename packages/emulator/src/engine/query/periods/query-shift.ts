import type { ActualQuerySpec, PeriodParts, TimeTransform } from '@wellhead/protocol';
import { netShift, startsOfName } from '@wellhead/protocol/internal';
import { type Granularity, isFixedLength } from '@wellhead/series';
import { isMadeOf, shiftOfStarts, shiftOnCurve } from '@wellhead/series/internal';
import type { Snapshot } from '../../../store/store.js';
import { Refusal } from '../../refusal.js';
import type { Curve } from '../../registry/curve.js';
import { findTimeTransform } from '../../registry/find-transform.js';

/** How time transforms move a query for one curve. The milliseconds are less than a day. */
export interface QueryShift {
  /** Moves the periods asked for, which keep their labels. */
  readonly ofPeriods?: PeriodParts;
  /** Moves the window alone: the hours of a gas day are still hours, but run from 06:00. */
  readonly ofWindow?: PeriodParts;
}

/**
 * A query's transform moves periods of its own granularity, and longer ones that consist of them:
 * GASDAY66 moves days and months. A day or year start that it does not set is taken from the curve.
 */
export async function shiftFor(
  snapshot: Snapshot,
  { timeTransform, granularity }: ActualQuerySpec,
  curve: Curve,
): Promise<QueryShift> {
  const onCurve = (asked: Partial<PeriodParts>): QueryShift => ({
    ofPeriods: shiftOnCurve(asked, granularity, curve),
  });
  if (timeTransform === undefined) return onCurve({});
  const transform = await findTimeTransform(snapshot, timeTransform);
  if (!transform) {
    const asked = spelledOut(timeTransform, granularity);
    if (!isFixedLength(granularity)) return onCurve(asked);
    return { ofWindow: { months: 0, days: 0, milliseconds: asked.milliseconds ?? 0 } };
  }
  const offset = requireShift(transform);
  const movesDays = isMadeOf('Day', transform.period);
  if (!isMadeOf(granularity, transform.period))
    return movesDays ? { ofWindow: offset } : onCurve({});
  const { months, days, milliseconds } = offset;
  return onCurve(
    movesDays ? { days, milliseconds } : { months, days, milliseconds: milliseconds || undefined },
  );
}

function spelledOut(name: number | string, granularity: Granularity): Partial<PeriodParts> {
  const starts = startsOfName(name);
  if (starts) return shiftOfStarts(starts, granularity);
  throw new Refusal(
    'invalid',
    `There is no time transform ${JSON.stringify(name)}. Use GASDAY66 (1), THERMALYEAR (2), or one that you have registered.`,
  );
}

function requireShift(transform: TimeTransform): PeriodParts {
  const { name, period, positiveShift, negativeShift } = transform;
  const shift = netShift(transform);
  if (shift) return shift;
  throw new Refusal(
    'invalid',
    `The time transform ${name} cannot move a ${period} by ${[positiveShift, negativeShift].filter(Boolean).join(' less ')}. Shift by whole minutes, and by months only a Month, Quarter or Year.`,
  );
}
