import type { BinaryName, InPlaceName, UnaryName } from '../elementwise/names.js';
import { Reducible } from './reducible.js';

/**
 * The element-wise methods. Dims match by name, missing dims broadcast, and nothing rescales.
 * With an operand of the type `Wider`, the result has that type in place of `Self`.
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

  /** The power. The exponent must be whole unless this is dimensionless. */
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

  /** True where both are. */
  and<O extends Other | Wider>(other: O): Result<O, Self, Wider> {
    return this.#binary('and', other);
  }

  /** True where either is. */
  or<O extends Other | Wider>(other: O): Result<O, Self, Wider> {
    return this.#binary('or', other);
  }

  /** True where exactly one is. */
  xor<O extends Other | Wider>(other: O): Result<O, Self, Wider> {
    return this.#binary('xor', other);
  }

  /** The values with their signs turned. */
  neg(): Self {
    return this.applyUnary('neg');
  }

  /** The values without their signs. */
  abs(): Self {
    return this.applyUnary('abs');
  }

  /** The square root. The unit must have one too. */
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

  /** True where false. */
  not(): Self {
    return this.applyUnary('not');
  }

  /** True at NaN. */
  isNaN(): Self {
    return this.applyUnary('isNaN');
  }

  /** Writes the result of `add` into this, and into all that shares its elements. */
  addInPlace(other: Other): this {
    return this.applyInPlace('add', other);
  }

  /** Writes the result of `sub` into this, and into all that shares its elements. */
  subInPlace(other: Other): this {
    return this.applyInPlace('sub', other);
  }

  /** Writes the result of `mul` into this, and into all that shares its elements. */
  mulInPlace(other: Other): this {
    return this.applyInPlace('mul', other);
  }

  /** Writes the result of `div` into this, and into all that shares its elements. */
  divInPlace(other: Other): this {
    return this.applyInPlace('div', other);
  }

  /** Writes the result of `floorDiv` into this, and into all that shares its elements. */
  floorDivInPlace(other: Other): this {
    return this.applyInPlace('floorDiv', other);
  }

  /** Writes the result of `mod` into this, and into all that shares its elements. */
  modInPlace(other: Other): this {
    return this.applyInPlace('mod', other);
  }

  /** Writes the result of `pow` into this, and into all that shares its elements. */
  powInPlace(other: Other): this {
    return this.applyInPlace('pow', other);
  }

  /** Writes the result of `and` into this, and into all that shares its elements. */
  andInPlace(other: Other): this {
    return this.applyInPlace('and', other);
  }

  /** Writes the result of `or` into this, and into all that shares its elements. */
  orInPlace(other: Other): this {
    return this.applyInPlace('or', other);
  }

  /** Writes the result of `xor` into this, and into all that shares its elements. */
  xorInPlace(other: Other): this {
    return this.applyInPlace('xor', other);
  }
}

type Result<O, Self, Wider> = O extends Wider ? O : Self;
