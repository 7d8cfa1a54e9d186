import { converter, Quantity, quantity } from '@wellhead/units';
import { SECOND_MS } from '../calendar/arithmetic.js';
import { readChoice } from '../checks.js';
import { SeriesError, show } from '../series-error.js';
import { areaUnit, checkCountable, integralUnit } from './integral.js';
import type { AccumulationOptions } from './options.js';
import { readDuration } from './read-duration.js';
import { formatTime, readTime } from './sample.js';
import { Signal } from './signal.js';
import type { StreamState } from './stream-state.js';

/** The result of `timeUntilAccumulated`: when the integral reaches the amount. */
export interface Accumulation {
  /** How long it takes, in seconds. Never negative. */
  readonly duration: Quantity;
  /** The instant, to the nearest millisecond, as ISO text. */
  readonly time: string;
}

/** Rounding must not hide an amount that is reached just as the data or the flow ends. */
const TOLERANCE = 1e-12;
/** The search ends here, since ISO text has no later date. */
const END_OF_TIME = Date.UTC(9999, 11, 31);

/** The first moment at which the integral from the starting time equals `amount`. */
export function accumulate(
  state: StreamState,
  amount: Quantity,
  options: AccumulationOptions,
): Accumulation | null {
  checkCountable(state, 'timeUntilAccumulated()');
  const area = readAmount(state, amount);
  const direction = options.direction ?? 'forward';
  const isBackward = readChoice('direction', direction, ['forward', 'backward']) === 'backward';
  const maxMs = readDuration('maxDuration', options.maxDuration);
  const signal = new Signal(state, options);
  const { log, zone } = state;
  const from =
    options.from === undefined
      ? (isBackward ? log.last : log.get(0))?.instant
      : readTime(options.from, zone, 'from');
  if (from === undefined) return null;

  const after = (ms: number): Accumulation => ({
    duration: quantity(ms / SECOND_MS, 's'),
    time: formatTime(Math.round(isBackward ? from - ms : from + ms), zone),
  });
  if (area === 0) return after(0);
  const segments = isBackward
    ? signal.segments(from - maxMs, from, true)
    : signal.segments(from, Math.min(from + maxMs, END_OF_TIME));
  // Mirroring a negative amount leaves one case: a total that has to rise.
  const sign = Math.sign(area);
  let remaining = Math.abs(area);
  for (const { start, end, startValue, endValue } of segments) {
    const near = sign * (isBackward ? endValue : startValue);
    const far = sign * (isBackward ? startValue : endValue);
    const ms = timeToGather(remaining, near, far, end - start, Math.abs(area) * TOLERANCE);
    if (ms !== null) return after((isBackward ? from - end : start - from) + ms);
    remaining -= ((near + far) / 2) * (end - start);
  }
  return null;
}

/** When a rate that moves from `near` to `far` over `length` has first gathered `wanted`. */
function timeToGather(
  wanted: number,
  near: number,
  far: number,
  length: number,
  slack: number,
): number | null {
  // The total peaks where the rate falls through zero, or else at an end.
  const turns = near > 0 && far < 0;
  const peakAt = turns ? (length * near) / (near - far) : length;
  const peak = ((near + (turns ? 0 : far)) / 2) * peakAt;
  if (peak < wanted - slack) return null;
  if (peak <= wanted + slack) return peakAt;
  const slope = (far - near) / length;
  const rateThen = Math.sqrt(Math.max(0, near * near + 2 * slope * wanted));
  // Two forms of one root: each avoids subtracting numbers that are nearly equal.
  return near >= 0 ? (2 * wanted) / (near + rateThen) : (rateThen - near) / slope;
}

function readAmount(state: StreamState, amount: unknown): number {
  const natural = integralUnit(state);
  if (amount instanceof Quantity && Number.isFinite(amount.value)) {
    return converter(amount.unit, areaUnit(state))(amount.value);
  }
  throw new SeriesError(
    'INVALID_OPTION',
    `The amount is ${amount instanceof Quantity ? amount : show(amount)}. ` +
      `Give a finite Quantity, such as quantity(5, '${natural}').`,
  );
}
