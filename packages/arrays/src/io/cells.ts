import { convert } from '@wellhead/units';
import type { Element } from '../variable/dtype.js';
import type { RawVariable } from '../variable/raw-variable.js';

const NS_PER_SECOND = 1_000_000_000n;
/** The range of `Date`, on each side of 1970. */
const MOST_SECONDS = 8_640_000_000_000n;

/** Turns a Variable's stored elements into a caller's: bools as booleans, datetimes as ISO text. */
export function cellReader({ dtype, unit }: RawVariable): (stored: unknown) => Element {
  if (dtype === 'bool') return (stored) => stored === 1;
  if (dtype !== 'datetime64' || unit === null) return (stored) => stored as Element;
  const tick = convert(1, unit, 'ns');
  if (!Number.isInteger(tick)) return (stored) => stored as bigint;
  const digits = [1e9, 1e6, 1e3, 1].findIndex((step) => tick % step === 0) * 3;
  return (stored) => isoText((stored as bigint) * BigInt(tick), digits) ?? (stored as bigint);
}

function isoText(ns: bigint, digits: number): string | undefined {
  const fraction = ((ns % NS_PER_SECOND) + NS_PER_SECOND) % NS_PER_SECOND;
  const seconds = (ns - fraction) / NS_PER_SECOND;
  if (seconds > MOST_SECONDS || seconds < -MOST_SECONDS) return undefined;
  const whole = new Date(Number(seconds) * 1000).toISOString().slice(0, -'.000Z'.length);
  return digits === 0
    ? `${whole}Z`
    : `${whole}.${String(fraction).padStart(9, '0').slice(0, digits)}Z`;
}
