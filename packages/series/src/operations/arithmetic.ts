import { compatibility, converter, quantity, type Unit, unit } from '@wellhead/units';
import {
  basisOfComparison,
  basisOfProduct,
  basisOfScaling,
  basisOfSum,
} from '../basis/after-combining.js';
import { areSameShapes, compactBasis } from '../basis/basis.js';
import { addsUp, kindOf, ruleAfterStatistic } from '../basis/kind.js';
import { shapeShares, withoutRedundantShapes } from '../basis/normalize-basis.js';
import { checkOptions } from '../checks.js';
import { type DefinedRule, ruleAfterConversion, ruleFor } from '../resample/aggregation-rule.js';
import type { Measured } from '../resample/column.js';
import { SeriesError, show } from '../series-error.js';
import {
  combine,
  type Operand,
  operandUnit,
  type Pair,
  pairUp,
  sidesOf,
  unitsOf,
} from './operand.js';

/** Options for `TimeSeries.add` and `sub`. */
export interface AddOptions {
  /**
   * Pass 0 to count missing data on either side as 0, as when adding up trading positions. The result
   * then has no gaps. Default: the result is missing wherever either side is.
   */
  readonly missing?: 0 | undefined;
}

/** What follows the operand of `add` and `sub`: options, or what `map` passes to its callback. */
export type AddArguments = [options?: AddOptions] | [index: number, list: readonly unknown[]];

const COMPARISONS = {
  eq: (order: number) => order === 0,
  ne: (order: number) => order !== 0,
  lt: (order: number) => order < 0,
  lte: (order: number) => order <= 0,
  gt: (order: number) => order > 0,
  gte: (order: number) => order >= 0,
};

/** A sum or a difference, in the left unit. */
export function addOrSubtract(
  series: Measured,
  operand: Operand,
  method: 'add' | 'sub',
  rest: AddArguments,
): Measured {
  const [options = {}] = typeof rest[0] === 'number' && rest[1] ? [] : (rest as [AddOptions?]);
  const given = pairUp(series, operand, `${method}()`);
  const pair = countsMissingAsZero(options, `${method}()`) ? missingAsZero(given) : given;
  const units = unitsOf(series.unit, operandUnit(pair), `${method}()`);
  const sign = method === 'add' ? 1 : -1;
  const basis = basisOfSum(sidesOf(pair), method);
  const result = {
    ...series,
    basis,
    rule: ruleAfterStatistic(series, basis, series.unit) ?? series.rule,
  };
  if (units === null) return { ...result, column: combine(pair, (a, b) => a + sign * b) };

  const [own, other] = units;
  // Quantity refuses what has no meaning, such as the sum of two readings in degC.
  const resultUnit = quantity(1, own)[method](quantity(1, other)).unit;
  const isMove = own.hasOffset && !other.hasOffset;
  const convert = converter(other, isMove ? quantity(1, own).sub(quantity(1, own)).unit : own);
  return { ...result, unit: resultUnit, column: combine(pair, (a, b) => a + sign * convert(b)) };
}

/** A product or a quotient, with units of one kind cancelled. Division by zero is missing. */
export function multiplyOrDivide(
  series: Measured,
  operand: Operand,
  method: 'mul' | 'div',
): Measured {
  const pair = pairUp(series, operand, `${method}()`);
  const compute =
    method === 'mul'
      ? (a: number, b: number): number => a * b
      : (a: number, b: number): number => (b === 0 ? Number.NaN : a / b);
  const [own, other] = [series.unit ?? unit('1'), pair.right.unit];
  // With no other unit, this is called for its refusal to scale a reading in degC.
  const product = quantity(1, own)[method](other ? quantity(1, other) : 1).unit;
  const resultUnit = other ? product : series.unit;
  const convert = other && converter(own[method](other), product);
  const column = combine(pair, convert ? (a, b) => convert(compute(a, b)) : compute);
  const sides = [pair.left, pair.right] as const;
  const basis =
    pair.given === 'series'
      ? basisOfProduct(sides, method, resultUnit)
      : basisOfScaling(sides, `${method}()`, resultUnit);
  const rule =
    ruleAfterStatistic(series, basis, resultUnit) ?? ruleOfProduct(pair, method, resultUnit);
  return { column, unit: resultUnit, basis, rule };
}

/** 1 where the comparison holds and 0 where not. Its mean is the share of the time. */
export function compare(
  series: Measured,
  operand: Operand,
  method: keyof typeof COMPARISONS,
): Measured {
  const pair = pairUp(series, operand, `${method}()`);
  const order = orderIn(unitsOf(series.unit, operandUnit(pair), `${method}()`));
  const holds = COMPARISONS[method];
  const column = combine(pair, (a, b) => Number(holds(order(a, b))));
  const basis = basisOfComparison(sidesOf(pair), `${method}()`);
  return { column, unit: null, rule: 'AverageAndReplicate', basis };
}

function countsMissingAsZero(options: AddOptions, method: string): boolean {
  checkOptions(method, options, ['missing']);
  if (options.missing === undefined || options.missing === 0) return options.missing === 0;
  throw new SeriesError(
    'INVALID_OPTION',
    `missing is ${show(options.missing)}. Give 0, or call fillGaps() first for another value.`,
  );
}

/**
 * Both sides with 0 for all time that has no data: missing periods, the gaps in partly covered
 * ones, and the hours outside a shape unless both sides have the same.
 */
function missingAsZero({ left, right, given }: Pair): Pair {
  const keepsShapes = areSameShapes(left.basis?.shapes, right.basis?.shapes);
  return { left: filled(left, keepsShapes), right: filled(right, keepsShapes), given };
}

function filled(side: Measured, keepsShapes: boolean): Measured {
  const { column, basis } = side;
  const inShape = keepsShapes ? null : shapeShares(side);
  // Zeros add nothing to an amount, but they lower a mean.
  const isMean = kindOf(side) !== 'amount' && basis?.statistic === undefined;
  const values = column.values.map((value, index) => {
    if (Number.isNaN(value)) return 0;
    return isMean ? value * (column.coverage?.[index] ?? 1) * (inShape?.(index) ?? 1) : value;
  });
  const hasProfile = !keepsShapes && withoutRedundantShapes(side).basis?.shapes !== undefined;
  const wasMixed = basis?.mixed !== undefined;
  // With zeros filled in, a mixed amount is right for its whole period. A mixed mean is not.
  const isLost = isMean && wasMixed && basis.mixed !== 'profile';
  const mixed = isLost
    ? 'hours'
    : hasProfile || (wasMixed && basis.mixed !== 'coverage')
      ? 'profile'
      : undefined;
  return {
    ...side,
    column: { grid: column.grid, values, coverage: null },
    basis: compactBasis({
      ...basis,
      shapes: keepsShapes ? basis?.shapes : [],
      mixed,
    }),
  };
}

/** As with quantities, both conversions are tried, so that a equals b exactly when b equals a. */
function orderIn(units: [Unit, Unit] | null): (left: number, right: number) => number {
  if (units === null) return (left, right) => left - right;
  const [own, other] = units;
  const toOwn = converter(other, own);
  const toOther = converter(own, other);
  return (left, right) => (toOther(left) === right ? 0 : left - toOwn(right));
}

/** A series that is only scaled keeps its rule, on whichever side it stands. */
function ruleOfProduct(
  { left, right, given }: Pair,
  method: 'mul' | 'div',
  result: Unit | null,
): DefinedRule {
  const isSeries = given === 'series';
  if (result === null || right.unit === null) {
    return isSeries && method === 'div' && addsUp(right) ? ruleFor(result) : left.rule;
  }
  const isKept = (side: Measured): boolean =>
    side.unit !== null && compatibility(side.unit, result).verdict === 'direct';
  if (isKept(left)) return left.rule;
  if (isSeries && isKept(right)) return right.rule;
  return left.unit === null ? ruleFor(result) : ruleAfterConversion(left.unit, result, left.rule);
}
