import {
  type ActualQuerySpec,
  netShift,
  type PeriodParts,
  startsOfName,
  type TimeTransform,
} from '@wellhead/protocol';
import { type Granularity, isFixedLength } from '@wellhead/series';
import { isMadeOf, shiftOfStarts, shiftOnCurve } from '@wellhead/series/internal';
import type { Snapshot } from '../../../store/store.js';
import { Refusal } from '../../refusal.js';
import type { Curve } from '../../registry/curve.js';
import { findTimeTransform } from '../../registry/find-transform.js';

/** What time transforms do to one curve's part of a query. Each clock part is less than a day. */
export interface QueryShift {
  /** Moves the periods asked for, which keep their labels. */
  readonly ofPeriods?: PeriodParts;
  /** Moves the window alone: the hours of a gas day are still hours, but run from 06:00. */
  readonly ofWindow?: PeriodParts;
}

/**
 * A query's transform moves the periods that it names, and those that are made of them. Where it
 * says nothing of a day or year start, the curve's own holds.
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
