import { type Derivative, derivative } from './derivative.js';
import { linearModel } from './linear-model.js';
import { addScaled, dot, norm, type Problem } from './problem.js';

/** The fit ends when no step could take more than this share off χ². */
const TOLERANCE = 1e-15;

interface Point {
  readonly parameters: readonly number[];
  readonly predicted: Float64Array;
  readonly residuals: Float64Array;
  readonly chiSquare: number;
}

export interface Solution extends Point {
  readonly outcome: 'converged' | 'not-finite' | 'flat' | 'out-of-iterations';
  /** The Jacobian at `parameters`. */
  readonly columns: readonly Float64Array[];
}

function pointAt(problem: Problem, parameters: readonly number[]): Point {
  const predicted = problem.predict(parameters);
  const residuals = addScaled(problem.observed, -1, predicted);
  return { parameters, predicted, residuals, chiSquare: dot(residuals, residuals) };
}

/**
 * Levenberg–Marquardt as a trust region. Each parameter is scaled by its effect on the model,
 * so units do not matter, and rests on a bound for as long as the data push it outwards.
 */
export function leastSquares(
  problem: Problem,
  start: readonly number[],
  maxIterations: number,
): Solution {
  let point = pointAt(problem, start);
  if (!Number.isFinite(point.chiSquare)) return { ...point, columns: [], outcome: 'not-finite' };
  const noise = (4 * Number.EPSILON * norm(problem.observed)) ** 2;
  let slopes: Derivative[] = [];
  let effects = start.map(() => 0);
  let radius: number | undefined;

  for (let iteration = 0; ; iteration++) {
    const { parameters, predicted, chiSquare } = point;
    slopes = start.map((_, j) => derivative(problem, parameters, predicted, j, slopes[j]?.step));
    const columns = slopes.map(({ column }) => column);
    const end = (outcome: Solution['outcome']): Solution => ({ ...point, columns, outcome });
    const norms = columns.map(norm);
    if (!norms.every(Number.isFinite)) return end('not-finite');
    if (chiSquare <= noise) return end('converged');
    if (norms.every((length) => length === 0)) return end('flat');

    effects = effects.map((effect, j) => Math.max(effect, norms[j] as number));
    const scales = effects.map((effect) => effect || 1);
    radius ??= Math.max(scaledLength(start, effects), 1e-3 * Math.sqrt(chiSquare));
    const move = improve(problem, point, columns, scales, radius, TOLERANCE * chiSquare + noise);
    if (typeof move === 'string') {
      // Scales remembered from far away can hide a direction, so only fresh ones may end the fit.
      if (effects.every((effect, j) => effect <= 10 * (norms[j] as number))) return end(move);
      effects = norms;
      radius = undefined;
    } else if (iteration < maxIterations) ({ point, radius } = move);
    if (iteration >= maxIterations) return end('out-of-iterations');
  }
}

function scaledLength(vector: readonly number[], scales: readonly number[]): number {
  return norm(vector.map((value, j) => value * (scales[j] as number)));
}

/** A better point and the next radius, or the reason why there is none. */
function improve(
  problem: Problem,
  from: Point,
  columns: readonly Float64Array[],
  scales: readonly number[],
  firstRadius: number,
  negligible: number,
): { point: Point; radius: number } | 'converged' | 'not-finite' {
  const { lower, upper } = problem;
  const free = columns.map((column, j) => {
    const bound = dot(column, from.residuals) > 0 ? upper[j] : lower[j];
    return from.parameters[j] === bound ? new Float64Array(column.length) : column;
  });
  const model = linearModel(free, scales, from.residuals);
  if (model.reachable <= negligible) return 'converged';

  let radius = firstRadius;
  let blocked = false;
  while (radius > Number.EPSILON * Math.sqrt(from.chiSquare)) {
    const step = model.stepWithin(radius);
    const parameters = from.parameters.map((value, j) => {
      const moved = free[j] === columns[j] ? value + (step[j] as number) : value;
      return Math.min(Math.max(moved, lower[j] as number), upper[j] as number);
    });
    const taken = parameters.map((value, j) => value - (from.parameters[j] as number));
    if (taken.every((change) => change === 0)) break;
    const expected = columns.reduce<Float64Array>(
      (rest, column, j) => addScaled(rest, -(taken[j] as number), column),
      from.residuals,
    );
    const point = pointAt(problem, parameters);
    const gain = from.chiSquare - point.chiSquare;
    const ratio = gain > 0 ? gain / (from.chiSquare - dot(expected, expected)) : 0;
    const length = scaledLength(step, scales);
    if (ratio > 0.75) radius = Math.max(radius, 3 * length);
    else if (!(ratio > 0.25)) radius = Math.min(radius, length) / 4;
    if (ratio > 1e-4) return { point, radius };
    blocked = !Number.isFinite(point.chiSquare);
  }
  // Even the shortest step is no better: a minimum to rounding, or on a kink of the model.
  return blocked ? 'not-finite' : 'converged';
}
