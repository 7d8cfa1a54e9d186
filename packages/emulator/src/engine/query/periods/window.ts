import {
  type PeriodParts,
  parsePeriod,
  type QuerySpec,
  type QueryWindow,
  type RelativeInterval,
} from '@wellhead/protocol';
import {
  DAY_MS,
  END_WALL,
  FIRST_WALL,
  formatDate,
  Grid,
  midnightOf,
  parseTime,
  Zone,
} from '@wellhead/series/calendar';
import { addOffset, NO_OFFSET } from '@wellhead/series/internal';
import type { Span } from '../../../store/store.js';
import { Refusal } from '../../refusal.js';
import { type Curve, isSubDaily } from '../../registry/curve.js';

/** The zone of a curve's answer, and the date there from which relative windows count. */
export interface Viewpoint {
  readonly zone: Zone;
  readonly today: number;
}

const ONE_BACK = { Week: 'P-1W', Month: 'P-1M', Quarter: 'P-3M', Year: 'P-1Y' };

export function viewpointOf(
  query: QuerySpec & { readonly analysisDate?: string },
  curve: Curve,
  now: number,
): Viewpoint {
  const zone = Zone.of(query.timeZone ?? (isSubDaily(curve) ? 'UTC' : curve.originalTimezone));
  const wall = query.analysisDate === undefined ? zone.wallAt(now) : wallOf(query.analysisDate);
  return { zone, today: midnightOf(wall) };
}

/** The start and end of a query's window (or its range of versions), as wall times. */
export function resolveWindow(window: QueryWindow, today: number): Span {
  const { from, to } = resolve(window, today);
  if (from >= FIRST_WALL && to <= END_WALL && from < to) return { from, to };
  const text = Object.values(window).slice(1).join('/');
  throw new Refusal(
    'invalid',
    to <= from
      ? `From ${formatDate(today)}, the end of ${text} is not after its start. The end is excluded, so give a later one.`
      : `From ${formatDate(today)}, ${text} leaves the years 0001 to 9999. Give a shorter period.`,
  );
}

/** In milliseconds of wall time. Unlike `resolveWindow`, it refuses nothing. */
export function lengthOfWindow(window: QueryWindow, today: number): number {
  const { from, to } = resolve(window, today);
  return to - from;
}

function resolve(window: QueryWindow, today: number): Span {
  const after = (period: string): number => addOffset(today, offsetOf(period));
  switch (window.kind) {
    case 'dates':
      return { from: wallOf(window.start), to: wallOf(window.end) };
    case 'periods':
      return { from: after(window.start), to: after(window.end) };
    case 'period': {
      const other = after(window.period);
      return { from: Math.min(today, other), to: Math.max(today, other) };
    }
    case 'interval':
      return intervalOf(window.interval, today);
  }
}

function intervalOf(interval: RelativeInterval, today: number): Span {
  const granularity = interval.replace(/Rolling|ToDate/, '') as keyof typeof ONE_BACK;
  if (interval.startsWith('Rolling'))
    return { from: addOffset(today, offsetOf(ONE_BACK[granularity])), to: today };
  const unit = Grid.containingDate(today, { granularity, zone: Zone.of('UTC') });
  return { from: unit.labelAt(0), to: today + DAY_MS };
}

/** Reads an ISO period that the protocol has already validated. Empty text is no offset. */
export function offsetOf(period: string): PeriodParts {
  return parsePeriod(period) ?? NO_OFFSET;
}

/** Reads a validated date or local time, as a wall time. */
export function wallOf(text: string): number {
  return parseTime(text)?.wall ?? NaN;
}
