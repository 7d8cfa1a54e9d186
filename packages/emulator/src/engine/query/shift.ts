import type { PeriodParts, TimeTransform } from '@wellhead/protocol';
import type { Granularity } from '@wellhead/series';
import { DAY_MS, formatLocal, MINUTE_MS, stepOf } from '@wellhead/series/calendar';
import type { Snapshot } from '../../store/store.js';
import { Refusal } from '../refusal.js';
import { findTimeTransform } from '../registry/time-transforms.js';
import { offsetOf } from './wall-time.js';

/** What a time transform does to a query. In each offset, the clock part is a time of day. */
export interface Shift {
  /** Moves the periods asked for, which keep their labels. */
  readonly ofPeriods?: PeriodParts;
  /** Moves the window alone: the hours of a gas day are still hours, but run from 06:00. */
  readonly ofWindow?: PeriodParts;
}

const MONTHS: Partial<Record<Granularity, number>> = { Month: 1, Quarter: 3, Year: 12 };

/** A transform moves the periods that it names, and those that are made of them. */
export async function shiftFor(
  snapshot: Snapshot,
  idOrName: number | string | undefined,
  granularity: Granularity,
): Promise<Shift> {
  if (idOrName === undefined) return {};
  const transform = await findTimeTransform(snapshot, idOrName);
  if (!transform)
    throw new Refusal(
      'invalid',
      `There is no time transform ${JSON.stringify(idOrName)}. Use GASDAY66 (1), THERMALYEAR (2), or one that you have registered.`,
    );
  const offset = netOffsetOf(transform);
  if (!offset.months && !offset.days && !offset.milliseconds) return {};
  if (isMadeOf(granularity, transform.period)) return { ofPeriods: offset };
  return isMadeOf('Day', transform.period) ? { ofWindow: offset } : {};
}

/** When the days and years of a grid begin, once they are moved by an offset. */
export function startsAfter({ months = 0, milliseconds = 0 }: Partial<PeriodParts> = {}): {
  dayStartsAt: string;
  yearStartsIn: number;
} {
  return {
    dayStartsAt: formatLocal(milliseconds).slice(11, 16),
    yearStartsIn: (((months % 12) + 12) % 12) + 1,
  };
}

function netOffsetOf({ name, period, positiveShift, negativeShift }: TimeTransform): PeriodParts {
  const [plus, minus] = [offsetOf(positiveShift), offsetOf(negativeShift)];
  const months = plus.months - minus.months;
  const ms = (plus.days - minus.days) * DAY_MS + plus.milliseconds - minus.milliseconds;
  if (ms % MINUTE_MS !== 0 || (months !== 0 && !MONTHS[period]))
    throw new Refusal(
      'invalid',
      `The time transform ${name} cannot move a ${period} by ${[positiveShift, negativeShift].filter(Boolean).join(' less ')}. Shift by whole minutes, and by months only a Month, Quarter or Year.`,
    );
  const days = Math.floor(ms / DAY_MS);
  return { months, days, milliseconds: ms - days * DAY_MS };
}

function isMadeOf(whole: Granularity, part: Granularity): boolean {
  if (part === 'Week') return whole === part;
  const months = MONTHS[part];
  if (months) return (MONTHS[whole] ?? 0) >= months;
  return (stepOf(whole) ?? DAY_MS) % (stepOf(part) ?? DAY_MS) === 0;
}
