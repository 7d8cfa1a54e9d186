import type { DecimalMark } from '../table.js';

/** A number such as `1.234`, which a reader could also take for 1234. */
const LIKE_THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}$/;

/**
 * Formats a column's numbers with every digit. If no number in the column proves which mark is the
 * decimal one, `1.234` is written `1.2340`, so that it is not read back as 1234.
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
    const text = !isPlain && LIKE_THOUSANDS.test(digits) ? `${digits}0` : digits;
    return decimalMark === 'comma' ? text.replace('.', ',') : text;
  };
}

function showsItsMark(value: number): boolean {
  const digits = String(value);
  return digits.includes('.') && !LIKE_THOUSANDS.test(digits);
}
