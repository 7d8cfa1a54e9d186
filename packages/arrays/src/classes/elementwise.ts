import type { BinaryName, InPlaceName } from '../elementwise/operations.js';
import type { UnaryName } from '../elementwise/unary.js';
import { Reducible } from './reducible.js';

/**
 * The element-wise methods. Dims are matched by name, and an operand is repeated over the dims that
 * it lacks. Units are never converted: MW plus kW is an error. An operand of the type `Wider` gives
 * a result of that type, so a Variable plus a DataArray is a DataArray.
 */
export abstract class Elementwise<Self, Other, Wider = never> extends Reducible<Self> {
  protected abstract applyUnary(name: UnaryName): Self;
  protected abstract applyBinary(name: BinaryName, other: Other | Wider): Self | Wider;
  protected abstract applyInPlace(name: InPlaceName, other: Other): this;

  #binary<O extends Other | Wider>(name: BinaryName, other: O): Result<O, Self, Wider> {
    return this.applyBinary(name, other) as Result<O, Self, Wider>;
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
    return this.applyUnary('neg');
  }

  /** The absolute values. */
  abs(): Self {
    return this.applyUnary('abs');
  }

  /** The square root. The unit must be a square, such as m^2. */
  sqrt(): Self {
    return this.applyUnary('sqrt');
  }

  /** The exponential of dimensionless values. */
  exp(): Self {
    return this.applyUnary('exp');
  }

  /** The natural logarithm of dimensionless values. */
  log(): Self {
    return this.applyUnary('log');
  }

  /** The sine of angles in rad or deg. */
  sin(): Self {
    return this.applyUnary('sin');
  }

  /** The cosine of angles in rad or deg. */
  cos(): Self {
    return this.applyUnary('cos');
  }

  /** The tangent of angles in rad or deg. */
  tan(): Self {
    return this.applyUnary('tan');
  }

  /** Rounds down. */
  floor(): Self {
    return this.applyUnary('floor');
  }

  /** Rounds up. */
  ceil(): Self {
    return this.applyUnary('ceil');
  }

  /** Rounds to the nearest whole number, and halves to the even one. */
  round(): Self {
    return this.applyUnary('round');
  }

  /** Logical NOT of bools. */
  not(): Self {
    return this.applyUnary('not');
  }

  /** True at NaN. */
  isNaN(): Self {
    return this.applyUnary('isNaN');
  }

  /** Like `add`, but overwrites this array. Views of it see the change. */
  addInPlace(other: Other): this {
    return this.applyInPlace('add', other);
  }

  /** Like `sub`, but overwrites this array. Views of it see the change. */
  subInPlace(other: Other): this {
    return this.applyInPlace('sub', other);
  }

  /** Like `mul`, but overwrites this array. Views of it see the change. */
  mulInPlace(other: Other): this {
    return this.applyInPlace('mul', other);
  }

  /** Like `div`, but overwrites this array. Views of it see the change. */
  divInPlace(other: Other): this {
    return this.applyInPlace('div', other);
  }

  /** Like `floorDiv`, but overwrites this array. Views of it see the change. */
  floorDivInPlace(other: Other): this {
    return this.applyInPlace('floorDiv', other);
  }

  /** Like `mod`, but overwrites this array. Views of it see the change. */
  modInPlace(other: Other): this {
    return this.applyInPlace('mod', other);
  }

  /** Like `pow`, but overwrites this array. Views of it see the change. */
  powInPlace(other: Other): this {
    return this.applyInPlace('pow', other);
  }

  /** Like `and`, but overwrites this array. Views of it see the change. */
  andInPlace(other: Other): this {
    return this.applyInPlace('and', other);
  }

  /** Like `or`, but overwrites this array. Views of it see the change. */
  orInPlace(other: Other): this {
    return this.applyInPlace('or', other);
  }

  /** Like `xor`, but overwrites this array. Views of it see the change. */
  xorInPlace(other: Other): this {
    return this.applyInPlace('xor', other);
  }
}

type Result<O, Self, Wider> = O extends Wider ? O : Self;
