import { productOf } from '../algebra/product.js';
import { convert } from '../conversion/convert.js';
import { UnitError } from '../errors.js';
import { PARTS, Unit } from '../unit.js';

interface Operand {
  readonly value: number;
  readonly unit: Unit;
}

/** The unit of a difference between two values: K for degC, and for most units their own. */
function differenceUnit(unit: Unit): Unit {
  const { written, vocabulary } = unit[PARTS];
  const difference = unit.hasOffset && written.terms[0]?.[0].offset?.difference;
  return difference ? new Unit(productOf(difference), vocabulary) : unit;
}

export function requireNoOffset(action: string, ...operands: readonly Operand[]): void {
  const reading = operands.find(({ unit }) => unit.hasOffset);
  if (!reading) return;
  throw new UnitError(
    'AMBIGUOUS_TEMPERATURE',
    `Cannot ${action} ${reading}: the result would depend on where the zero of ${reading.unit} ` +
      "lies. Convert it with to('K'), or write a difference of temperatures in K.",
  );
}

/** In the left operand's unit. */
export function addValues(left: Operand, right: Operand): number {
  const addend = convert(right.value, right.unit, differenceUnit(left.unit));
  if (left.unit.hasOffset) requireNoOffset(`add ${left} and`, right);
  return left.value + addend;
}

export function subtractValues(left: Operand, right: Operand): Operand {
  const step = differenceUnit(left.unit);
  if (right.unit.hasOffset) {
    return { value: left.value - convert(right.value, right.unit, left.unit), unit: step };
  }
  return { value: left.value - convert(right.value, right.unit, step), unit: left.unit };
}

/** Either conversion may round, so both are tried: then a equals b exactly when b equals a. */
export function compareValues(left: Operand, right: Operand): number {
  const converted = convert(right.value, right.unit, left.unit);
  if (left.value === converted || convert(left.value, left.unit, right.unit) === right.value) {
    return 0;
  }
  return Math.sign(left.value - converted);
}
