import {
  converter,
  type Quantity,
  quantity,
  type Unit,
  type UnitLike,
  unit,
} from '@wellhead/units';
import { timesHours } from '../basis/kind.js';
import { readMinCoverage } from '../checks.js';
import type { Covered } from '../covered.js';
import { SeriesError } from '../series-error.js';
import type { IntegralOptions } from './options.js';
import { Signal } from './signal.js';
import type { StreamState } from './stream-state.js';

/** The definite integral, which changes sign if `to` is before `from`. */
export function integrate(
  state: StreamState,
  from: number,
  to: number,
  options: IntegralOptions,
): Covered<Quantity> {
  checkCountable(state, 'integral()');
  const result = integralUnit(state, options.unit);
  const convert = converter(areaUnit(state), result);
  const minCoverage = readMinCoverage(options.minCoverage);
  const signal = new Signal(state, options);
  if (from === to) return { value: quantity(0, result), coverage: 1 };
  const { area, coveredMs } = signal.measure(Math.min(from, to), Math.max(from, to));
  const coverage = coveredMs / Math.abs(to - from);
  if (coverage === 0 || coverage < minCoverage) return { value: null, coverage: 0 };
  return { value: quantity(convert(to < from ? 0 - area : area), result), coverage };
}

/** The unit that is asked for, or else the natural one for the stream's integral. */
export function integralUnit(state: StreamState, wanted?: UnitLike | null): Unit {
  // `timesHours` refuses degC, whose integral would depend on where its zero lies.
  const natural = state.unit ? timesHours(state.unit) : unit('h');
  return unit(wanted ?? natural);
}

/** The unit of a signal's areas. */
export function areaUnit(state: StreamState): Unit {
  return state.unit?.mul('ms') ?? unit('ms');
}

export function checkCountable(state: StreamState, method: string): void {
  if (state.valueType !== 'string') return;
  throw new SeriesError(
    'INVALID_VALUES',
    `${method} needs numbers or booleans, and this stream holds text. Use map() to turn it into them.`,
  );
}
