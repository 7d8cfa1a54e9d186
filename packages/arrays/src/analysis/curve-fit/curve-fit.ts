import { asVariable, type DataArray, Variable } from '../../classes/arrays.js';
import { scalar } from '../../create/create.js';
import { DimensionError, FitError, invalidArgument, show, UnitError } from '../../errors.js';
import { checkSharedOptions } from '../../shared-options.js';
import { isNumeric } from '../../variable/dtype.js';
import { sameUnit, showUnit, withUnitErrors } from '../../variable/units.js';
import { asReadOnly, broadcastTo } from '../../variable/views.js';
import { leastSquares } from './least-squares.js';
import { covariance } from './linear-model.js';
import {
  namingMissing,
  type Parameter,
  type ParameterBound,
  readParameters,
} from './parameters.js';
import { readPoints } from './points.js';

/** The options of {@link curveFit}. */
export interface CurveFitOptions<Name extends string> {
  /** The starting value of each parameter, which also sets its unit. */
  readonly p0: Readonly<Record<Name, Variable | number>>;
  /** Closed ranges `[lo, hi]`, by parameter. */
  readonly bounds?: Readonly<
    Partial<Record<NoInfer<Name>, readonly [ParameterBound, ParameterBound]>>
  >;
  /** Pass `true` if the data's variances are absolute. By default `pcov` is scaled by χ²/(N − parameters). */
  readonly absoluteSigma?: boolean;
  /** The number of steps after which the fit fails. 1,000 by default. */
  readonly maxIterations?: number;
}

/** What {@link curveFit} found. */
export interface CurveFitResult<Name extends string> {
  /** The best parameters, with the diagonal of `pcov` as variances. */
  readonly popt: Record<Name, Variable>;
  /** Covariances. Infinity for a parameter that the data do not determine. */
  readonly pcov: Record<Name, Record<Name, Variable>>;
}

const FAILURES = {
  'not-finite': 'the model is not finite at or next to these values. Change p0, or set bounds',
  flat: 'no parameter changes the model there. Start p0 closer to the data',
  'out-of-iterations': 'it ran out of steps. Improve p0, set bounds, or raise maxIterations',
};

/**
 * Fits a model such as `(x, { slope }) => x.mul(slope)` to 1-D data by least squares. `x` is the
 * coord of the data's dim. Points are weighted by 1/variance if there are variances, and masked
 * points are skipped. Bin edges and unmasked NaN are refused. The solver is Levenberg–Marquardt,
 * which finds a local minimum.
 *
 * @throws {@link FitError} if it does not converge.
 */
export function curveFit<Name extends string>(
  model: (x: Variable, parameters: Record<NoInfer<Name>, Variable>) => Variable,
  source: DataArray,
  options: CurveFitOptions<Name>,
): CurveFitResult<Name> {
  if (typeof model !== 'function') throw invalidArgument('a function (x, params) => y', model);
  const { x, y, sigma } = readPoints(source);
  const parameters = readParameters(options?.p0, options?.bounds);
  checkSharedOptions('curveFit', options, ['p0', 'bounds', 'absoluteSigma', 'maxIterations'], {
    misleading: ['sigma', 'maxfev'],
  });
  const { absoluteSigma = false, maxIterations = 1000 } = options;
  if (!Number.isInteger(maxIterations) || maxIterations < 1) {
    throw invalidArgument('a positive whole maxIterations', maxIterations);
  }
  const freedom = y.length - parameters.length;
  if (freedom < 0) {
    throw new DimensionError(
      `Cannot fit ${parameters.length} parameters to ${y.length} unmasked points. Give more points.`,
    );
  }
  const byName = <T>(make: (parameter: Parameter, j: number) => T): Record<Name, T> =>
    Object.fromEntries(parameters.map((each, j) => [each.name, make(each, j)])) as Record<Name, T>;

  function predict(at: readonly number[]): Float64Array {
    const given = byName(({ unit }, j) => scalar(at[j] as number, { unit }));
    const result = namingMissing(given, (named) =>
      checkResult(model(asVariable(asReadOnly(x)), named), source.data),
    );
    const { values } = broadcastTo(result, x);
    return sigma.map((deviation, i) => Number(values[i]) / deviation);
  }
  const problem = {
    predict,
    observed: y.map((value, i) => value / (sigma[i] as number)),
    lower: parameters.map(({ lower }) => lower),
    upper: parameters.map(({ upper }) => upper),
  };
  const best = leastSquares(
    problem,
    parameters.map(({ start }) => start),
    maxIterations,
  );
  if (best.outcome !== 'converged') {
    const where = parameters
      .map(({ name }, j) => `${show(name)} = ${best.parameters[j]}`)
      .join(', ');
    throw new FitError(
      `The fit did not converge, and stopped at ${where}: ${FAILURES[best.outcome]}.`,
    );
  }

  const unscaled = covariance(best.columns);
  const entry = (a: number, b: number): number => {
    const value = unscaled[a]?.[b] as number;
    if (absoluteSigma || !Number.isFinite(value)) return value;
    return freedom === 0 ? Number.POSITIVE_INFINITY : (value * best.chiSquare) / freedom;
  };
  return {
    popt: byName(({ unit }, j) =>
      scalar(best.parameters[j] as number, { unit, variance: entry(j, j) }),
    ),
    pcov: byName((row, a) =>
      byName((column, b) => {
        const unit = withUnitErrors(() => row.unit && column.unit && row.unit.mul(column.unit));
        return scalar(entry(a, b), { unit });
      }),
    ),
  };
}

function checkResult(result: Variable, data: Variable): Variable {
  if (!(result instanceof Variable) || result.isBinned || !isNumeric(result.dtype)) {
    throw invalidArgument('the model to return a numeric Variable', result);
  }
  if (sameUnit(result.unit, data.unit)) return result;
  throw new UnitError(
    `The model gives ${showUnit(result.unit)}, but the data are ${showUnit(data.unit)}. Change the units in p0, or convert the result.`,
  );
}
