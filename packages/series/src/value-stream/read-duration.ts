import { compatibility, Quantity, quantity, UnitError } from '@wellhead/units';
import { Duration } from 'luxon';
import { SeriesError, show } from '../series-error.js';

/** Elapsed time: `'15 min'`, `'PT15M'`, a `Quantity` or a luxon `Duration`. A day is 24 hours. */
export type DurationLike = string | Quantity | Duration;

/** A caller's duration in milliseconds. Endless if none is given. */
export function readDuration(label: string, given: DurationLike | null | undefined): number {
  if (given === undefined || given === null) return Infinity;
  const ms = millisecondsOf(given);
  if (ms > 0 && ms < Infinity) return ms;
  const isPrintable = given instanceof Quantity || Duration.isDuration(given);
  throw new SeriesError(
    'INVALID_OPTION',
    `${label} is ${isPrintable ? given.toString() : show(given)}. ` +
      'Give a fixed length of time above zero, such as "15 min" or "PT15M".',
  );
}

function millisecondsOf(given: unknown): number {
  if (typeof given === 'string') {
    return millisecondsOf(given.startsWith('P') ? Duration.fromISO(given) : quantityOf(given));
  }
  if (given instanceof Quantity && compatibility(given.unit, 'ms').verdict === 'direct') {
    // 1.1 h must not come out a hair off 66 minutes, since gaps are compared with it.
    return Number(given.to('ms').value.toPrecision(15));
  }
  const isFixed = Duration.isDuration(given) && !(given.years || given.quarters || given.months);
  return isFixed ? given.toMillis() : Number.NaN;
}

function quantityOf(text: string): Quantity | null {
  try {
    return quantity(1, text);
  } catch (error) {
    if (error instanceof UnitError) return null;
    throw error;
  }
}
