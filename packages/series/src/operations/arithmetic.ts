import { compatibility, converter, quantity, type Unit, unit } from '@wellhead/units';
import type { DefinedRule } from '../resample/aggregation-rule.js';
import { ruleAfterConversion, ruleFor } from '../resample/choose-rule.js';
import type { Parts } from '../time-series/parts.js';
import { combine, type Operand, type Pair, pairUp, unitsOf } from './operand.js';

const COMPARISONS = {
  eq: (order: number) => order === 0,
  ne: (order: number) => order !== 0,
  lt: (order: number) => order < 0,
  lte: (order: number) => order <= 0,
  gt: (order: number) => order > 0,
  gte: (order: number) => order >= 0,
};

/** A sum or a difference, in the left unit. */
export function addOrSubtract(parts: Parts, operand: Operand, method: 'add' | 'sub'): Parts {
  const pair = pairUp(parts, operand, `${method}()`);
  const units = unitsOf(parts.unit, pair.unit, `${method}()`);
  const sign = method === 'add' ? 1 : -1;
  if (units === null) return { ...parts, column: combine(pair, (a, b) => a + sign * b) };

  const [own, other] = units;
  // Quantity refuses what has no meaning, such as the sum of two readings in degC.
  const resultUnit = quantity(1, own)[method](quantity(1, other)).unit;
  const isMove = own.hasOffset && !other.hasOffset;
  const convert = converter(other, isMove ? quantity(1, own).sub(quantity(1, own)).unit : own);
  return { ...parts, unit: resultUnit, column: combine(pair, (a, b) => a + sign * convert(b)) };
}

/** A product or a quotient, with units of one kind cancelled. Division by zero is missing. */
export function multiplyOrDivide(parts: Parts, operand: Operand, method: 'mul' | 'div'): Parts {
  const pair = pairUp(parts, operand, `${method}()`);
  const compute =
    method === 'mul'
      ? (a: number, b: number): number => a * b
      : (a: number, b: number): number => (b === 0 ? Number.NaN : a / b);
  const own = parts.unit ?? unit('1');
  if (pair.unit === 'bare' || pair.unit === null) {
    // Called for its refusal to scale a reading in degC.
    quantity(1, own)[method](1);
    return { ...parts, column: combine(pair, compute) };
  }
  const resultUnit = quantity(1, own)[method](quantity(1, pair.unit)).unit;
  const convert = converter(own[method](pair.unit), resultUnit);
  const column = combine(pair, (a, b) => convert(compute(a, b)));
  return { ...parts, column, unit: resultUnit, rule: ruleOfProduct(parts, pair, resultUnit) };
}

/** 1 where the comparison holds and 0 where not. Its mean is the share of the time. */
export function compare(parts: Parts, operand: Operand, method: keyof typeof COMPARISONS): Parts {
  const pair = pairUp(parts, operand, `${method}()`);
  const order = orderIn(unitsOf(parts.unit, pair.unit, `${method}()`));
  const holds = COMPARISONS[method];
  const column = combine(pair, (a, b) => Number(holds(order(a, b))));
  return { ...parts, column, unit: null, rule: 'AverageAndReplicate' };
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
function ruleOfProduct({ unit: own, rule }: Parts, pair: Pair, result: Unit): DefinedRule {
  const isKept = (of: Pair['unit']): boolean =>
    of !== null && of !== 'bare' && compatibility(of, result).verdict === 'direct';
  if (isKept(own)) return rule;
  if (pair.rule !== null && isKept(pair.unit)) return pair.rule;
  return own === null ? ruleFor(result) : ruleAfterConversion(own, result, rule);
}
