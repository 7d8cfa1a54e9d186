import type { Scalar } from '@wellhead/protocol/internal/server';
import { Refusal } from '../../engine/refusal.js';
import { fractionOf, show, Timestamp } from './values.js';

const DECIMAL = /^-?\d{1,40}(?:\.\d{1,40})?$/;
/** The nanoseconds in the last four parts of a period: a second, a millisecond, a tick and a nanosecond. */
const SECOND = 1_000_000_000n;
const NANOSECONDS = [SECOND, 1_000_000n, 100n, 1n];

/** The JSON value of a scalar that is not nil. Text, numbers and booleans are left for the route to check. */
export function readScalar(value: unknown, scalar: Scalar, field: string): unknown {
  // NaN is how a series of doubles marks a missing value, and JSON marks it with null.
  if (Number.isNaN(value)) return null;
  if (scalar === 'decimal' && typeof value === 'string' && DECIMAL.test(value))
    return Number(value);
  if (typeof value !== 'object') return value;
  switch (scalar) {
    case 'plain':
      throw misfit(field, value, 'text, a number or a boolean');
    case 'decimal':
      throw misfit(field, value, 'a decimal as text, such as "99.90"');
    case 'period':
      if (isPeriod(value)) return periodText(value);
      throw misfit(field, value, 'a period: an array of 10 integers');
    default:
      if (value instanceof Timestamp) return timeText(value, scalar);
      throw misfit(field, value, 'a timestamp');
  }
}

export function misfit(field: string, value: unknown, wanted: string): Refusal {
  return new Refusal('invalid', `${field} is ${show(value)}. In MessagePack, give ${wanted}.`);
}

function timeText(timestamp: Timestamp, scalar: 'local' | 'instant' | 'date'): string {
  const local = timestamp.toString();
  if (scalar === 'date') return local.replace(/T00:00:00$/, '');
  return scalar === 'instant' ? `${local}Z` : local;
}

function isPeriod(value: unknown): value is number[] {
  return Array.isArray(value) && value.length === 10 && value.every(Number.isSafeInteger);
}

/** ISO text with a sign on each part, such as `P-1DT2H`. */
function periodText(parts: readonly number[]): string {
  const written = (units: string, first: number): string =>
    [...units].map((unit, at) => (parts[first + at] ? parts[first + at] + unit : '')).join('');
  const [date, clock] = [written('YMWD', 0), written('HM', 4) + secondsText(parts.slice(6))];
  return clock ? `P${date}T${clock}` : `P${date || '0D'}`;
}

function secondsText(parts: readonly number[]): string {
  const total = NANOSECONDS.reduce((sum, size, at) => sum + size * BigInt(parts[at] ?? 0), 0n);
  if (total === 0n) return '';
  const [sign, size] = total < 0n ? ['-', -total] : ['', total];
  return `${sign}${size / SECOND}${fractionOf(Number(size % SECOND))}S`;
}
