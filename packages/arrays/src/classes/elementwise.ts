import { type ConversionOptions, convertDense } from '../elementwise/convert.js';
import { assign, inPlace, type MaskMode } from '../elementwise/in-place.js';
import {
  type BinaryName,
  binary,
  type InPlaceName,
  overElements,
} from '../elementwise/operations.js';
import { type UnaryName, unaryDense } from '../elementwise/unary.js';
import { copyDense, withoutVariances } from '../variable/contents.js';
import type { RawVariable } from '../variable/raw-variable.js';
import { Reshapable } from './reshapable.js';

/** What is done to the data of the receiver and of the operand. */
export type DataOperation<Result = RawVariable> = (data: RawVariable, other: RawVariable) => Result;

/**
 * The element-wise methods. Dims are matched by name, and an operand is repeated over the dims that
 * it lacks. Units are never converted: MW plus kW is an error. An operand of the type `Wider` gives
 * a result of that type, so a Variable plus a DataArray is a DataArray.
 */
export abstract class Elementwise<Self, Other, Wider = never> extends Reshapable<Self> {
  protected abstract elementwise(
    operate: DataOperation,
    ...other: [] | [Other | Wider]
  ): Self | Wider;
  protected abstract inPlace(operate: DataOperation<void>, other: Other, masks: MaskMode): this;

  #mapElements(dense: (elements: RawVariable) => RawVariable): Self {
    return this.elementwise((data) => overElements([data], dense)) as Self;
  }

  #unary(name: UnaryName): Self {
    return this.#mapElements((elements) => unaryDense(name, elements));
  }

  #binary<O extends Other | Wider>(name: BinaryName, other: O): Result<O, Self, Wider> {
    return this.elementwise((a, b) => binary(name, a, b), other) as Result<O, Self, Wider>;
  }

  #update(name: InPlaceName, other: Other): this {
    return this.inPlace((a, b) => inPlace(name, a, b), other, 'or');
  }

  /** Converts the data's unit, dtype or both. A change of unit rounds integers; a cast to integers truncates. */
  to(options: ConversionOptions): Self {
    return this.#mapElements((elements) => convertDense(elements, options));
  }

  /** A copy of the data without its variances. Any coords and masks stay. */
  withoutVariances(): Self {
    return this.#mapElements((elements) => copyDense(withoutVariances(elements)));
  }

  /** Overwrites the values and masks with those of `source`. Views see the change. Aligned coords must match. */
  assign(source: Other): this {
    return this.inPlace(assign, source, 'overwrite');
  }

  /** The sum. The units must be equal. */
  add<O extends Other | Wider>(other: O): Result<O, Self, Wider> {
    return this.#binary('add', other);
  }

  /** The difference. The units must be equal. */
  sub<O extends Other | Wider>(other: O): Result<O, Self, Wider> {
    return this.#binary('sub', other);
  }

  /** The product, in the product of the units. */
  mul<O extends Other | Wider>(other: O): Result<O, Self, Wider> {
    return this.#binary('mul', other);
  }

  /** The quotient, in the quotient of the units. Integers give float64. */
  div<O extends Other | Wider>(other: O): Result<O, Self, Wider> {
    return this.#binary('div', other);
  }

  /** The quotient, rounded down. */
  floorDiv<O extends Other | Wider>(other: O): Result<O, Self, Wider> {
    return this.#binary('floorDiv', other);
  }

  /** The remainder, with the divisor's sign. The units must be equal. */
  mod<O extends Other | Wider>(other: O): Result<O, Self, Wider> {
    return this.#binary('mod', other);
  }

  /** Raises to a power. The exponent must be a whole number unless the base is dimensionless. */
  pow<O extends Other | Wider>(other: O): Result<O, Self, Wider> {
    return this.#binary('pow', other);
  }

  /** True where equal. As in every comparison, the units must be equal. */
  eq<O extends Other | Wider>(other: O): Result<O, Self, Wider> {
    return this.#binary('eq', other);
  }

  /** True where not equal, and at NaN. */
  ne<O extends Other | Wider>(other: O): Result<O, Self, Wider> {
    return this.#binary('ne', other);
  }

  /** True where less. */
  lt<O extends Other | Wider>(other: O): Result<O, Self, Wider> {
    return this.#binary('lt', other);
  }

  /** True where less or equal. */
  le<O extends Other | Wider>(other: O): Result<O, Self, Wider> {
    return this.#binary('le', other);
  }

  /** True where greater. */
  gt<O extends Other | Wider>(other: O): Result<O, Self, Wider> {
    return this.#binary('gt', other);
  }

  /** True where greater or equal. */
  ge<O extends Other | Wider>(other: O): Result<O, Self, Wider> {
    return this.#binary('ge', other);
  }

  /** Logical AND of bools. */
  and<O extends Other | Wider>(other: O): Result<O, Self, Wider> {
    return this.#binary('and', other);
  }

  /** Logical OR of bools. */
  or<O extends Other | Wider>(other: O): Result<O, Self, Wider> {
    return this.#binary('or', other);
  }

  /** Logical XOR of bools. */
  xor<O extends Other | Wider>(other: O): Result<O, Self, Wider> {
    return this.#binary('xor', other);
  }

  /** The negated values. */
  neg(): Self {
    return this.#unary('neg');
  }

  /** The absolute values. */
  abs(): Self {
    return this.#unary('abs');
  }

  /** The square root. The unit must be a square, such as m^2. */
  sqrt(): Self {
    return this.#unary('sqrt');
  }

  /** The exponential of dimensionless values. */
  exp(): Self {
    return this.#unary('exp');
  }

  /** The natural logarithm of dimensionless values. */
  log(): Self {
    return this.#unary('log');
  }

  /** The sine of angles in rad or deg. */
  sin(): Self {
    return this.#unary('sin');
  }

  /** The cosine of angles in rad or deg. */
  cos(): Self {
    return this.#unary('cos');
  }

  /** The tangent of angles in rad or deg. */
  tan(): Self {
    return this.#unary('tan');
  }

  /** Rounds down. */
  floor(): Self {
    return this.#unary('floor');
  }

  /** Rounds up. */
  ceil(): Self {
    return this.#unary('ceil');
  }

  /** Rounds to the nearest whole number, and halves to the even one. */
  round(): Self {
    return this.#unary('round');
  }

  /** Logical NOT of bools. */
  not(): Self {
    return this.#unary('not');
  }

  /** True at NaN. */
  isNaN(): Self {
    return this.#unary('isNaN');
  }

  /** Like `add`, but overwrites this array. Views of it see the change. */
  addInPlace(other: Other): this {
    return this.#update('add', other);
  }

  /** Like `sub`, but overwrites this array. Views of it see the change. */
  subInPlace(other: Other): this {
    return this.#update('sub', other);
  }

  /** Like `mul`, but overwrites this array. Views of it see the change. */
  mulInPlace(other: Other): this {
    return this.#update('mul', other);
  }

  /** Like `div`, but overwrites this array. Views of it see the change. */
  divInPlace(other: Other): this {
    return this.#update('div', other);
  }

  /** Like `floorDiv`, but overwrites this array. Views of it see the change. */
  floorDivInPlace(other: Other): this {
    return this.#update('floorDiv', other);
  }

  /** Like `mod`, but overwrites this array. Views of it see the change. */
  modInPlace(other: Other): this {
    return this.#update('mod', other);
  }

  /** Like `pow`, but overwrites this array. Views of it see the change. */
  powInPlace(other: Other): this {
    return this.#update('pow', other);
  }

  /** Like `and`, but overwrites this array. Views of it see the change. */
  andInPlace(other: Other): this {
    return this.#update('and', other);
  }

  /** Like `or`, but overwrites this array. Views of it see the change. */
  orInPlace(other: Other): this {
    return this.#update('or', other);
  }

  /** Like `xor`, but overwrites this array. Views of it see the change. */
  xorInPlace(other: Other): this {
    return this.#update('xor', other);
  }
}

type Result<O, Self, Wider> = O extends Wider ? O : Self;
