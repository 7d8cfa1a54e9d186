import type { DecimalMark } from '../table.js';

/** Reads as thousands too, as `1.234` does. */
const EITHER_WAY = /^-?[1-9]\d{0,2}\.\d{3}$/;

/**
 * A column's cells, with every digit. Where no number in it shows which mark is the decimal one,
 * a trailing zero does: `1.2340`.
 */
export function numberCells(
  numbers: Float64Array,
  decimalMark: DecimalMark,
): (index: number) => string {
  const isPlain = numbers.some(showsItsMark);
  return (index) => {
    const value = numbers[index];
    if (Number.isNaN(value)) return '';
    const digits = String(value);
    const text = !isPlain && EITHER_WAY.test(digits) ? `${digits}0` : digits;
    return decimalMark === 'comma' ? text.replace('.', ',') : text;
  };
}

function showsItsMark(value: number): boolean {
  const digits = String(value);
  return digits.includes('.') && !EITHER_WAY.test(digits);
}
