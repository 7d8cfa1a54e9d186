import {
  converter,
  type Quantity,
  quantity,
  type Unit,
  type UnitLike,
  unit,
} from '@wellhead/units';
import { SeriesError, show } from '../series-error.js';
import type { IntegralOptions } from './options.js';
import { Signal } from './signal.js';
import type { StreamState } from './stream-state.js';

/** The definite integral, which changes sign if `to` is before `from`. */
export function integrate(
  state: StreamState,
  from: number,
  to: number,
  options: IntegralOptions,
): Quantity | null {
  checkCountable(state, 'integral()');
  const result = integralUnit(state, options.unit);
  const convert = converter(areaUnit(state), result);
  const minCoverage = readMinCoverage(options.minCoverage);
  const signal = new Signal(state, options);
  if (from === to) return quantity(0, result);
  const { area, coveredMs } = signal.measure(Math.min(from, to), Math.max(from, to));
  if (coveredMs === 0 || coveredMs / Math.abs(to - from) < minCoverage) return null;
  return quantity(convert(to < from ? 0 - area : area), result);
}

/** The unit that is asked for, or else the natural one for the stream's integral. */
export function integralUnit(state: StreamState, wanted?: UnitLike | null): Unit {
  // Multiplying quantities refuses degC, whose integral would depend on where its zero lies.
  const natural = state.unit ? quantity(1, state.unit).mul(quantity(1, 'h')).unit : unit('h');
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

export function readMinCoverage(share: unknown = 0): number {
  if (typeof share === 'number' && share >= 0 && share <= 1) return share;
  throw new SeriesError(
    'INVALID_OPTION',
    `minCoverage is ${show(share)}. Give a share from 0 to 1.`,
  );
}
