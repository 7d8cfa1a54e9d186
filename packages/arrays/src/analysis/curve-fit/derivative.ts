import { addScaled, norm, type Problem } from './problem.js';

const MAX_TRIES = 24;
/** The largest ratio of second to first difference. The slope's error is about its square. */
const MAX_BEND = 1e-4;
/** How far above rounding noise a difference should stand. */
const CLEARANCE = 1e10;

export interface Derivative {
  readonly column: Float64Array;
  /** The step that served, which is the best guess for the next call. */
  readonly step: number;
}

interface Differences extends Derivative {
  readonly change: number;
  readonly bend: number;
}

/**
 * The model's slope along one parameter. The step is searched for, because a parameter's size
 * says little about its scale: it may start at 0, or be a peak's position of 1.7e9 s ± 10 s.
 */
export function derivative(
  problem: Problem,
  parameters: readonly number[],
  predicted: Float64Array,
  index: number,
  lastStep?: number,
): Derivative {
  const size = Math.abs(parameters[index] as number);
  const noise = Number.EPSILON * norm(predicted);
  const smallest = 4 * Number.EPSILON * size;
  let step = Math.max(lastStep ?? 1e-5 * (size || 1), smallest);
  let found = differences(problem, parameters, predicted, index, step);
  let shrunk = false;
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const { change, bend } = found;
    if (!Number.isFinite(change + bend) || bend > MAX_BEND * change + 100 * noise) {
      if (step <= smallest) break;
      step = Math.max(found.step / 10, smallest);
      shrunk = true;
    } else if (!shrunk && change <= CLEARANCE * noise && found.step > step / 2) {
      step *= change > 1000 * noise ? 10 : 1000;
    } else break;
    found = differences(problem, parameters, predicted, index, step);
  }
  return found.change > 0 ? found : { column: found.column, step: 1e-5 * (size || 1) };
}

/** Second-order differences: central, or one-sided where a bound is in the way. */
function differences(
  { predict, lower, upper }: Problem,
  parameters: readonly number[],
  predicted: Float64Array,
  index: number,
  wanted: number,
): Differences {
  const at = parameters[index] as number;
  const below = at - (lower[index] as number);
  const above = (upper[index] as number) - at;
  const central = wanted <= Math.min(below, above);
  const step = central ? wanted : Math.min(wanted, Math.max(below, above) / 2.5);
  const near = at + (central || above >= below ? step : -step);
  const far = central ? at - step : at + 2 * (near - at);
  const [a, b] = [near - at, far - at];
  const slopeTo = (to: number): Float64Array =>
    addScaled(predict(parameters.with(index, to)), -1, predicted).map((dy) => dy / (to - at));
  const nearSlope = slopeTo(near);
  const gap = addScaled(slopeTo(far), -1, nearSlope);
  const column = addScaled(nearSlope, a / (a - b), gap);
  return { column, step, change: norm(column) * step, bend: norm(gap) * step };
}
