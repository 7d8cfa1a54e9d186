import type { Operand } from '../elementwise/operations.js';
import { where as choose } from '../elementwise/where.js';
import type { Variable } from '../variable/variable.js';
import { combine } from './combine.js';
import { DataArray, type DataArrayOperand } from './data-array.js';

/**
 * Takes `a` where `condition` is true and `b` elsewhere, matching dims by name. The two need one unit, and
 * variances on both or on neither. Coords and masks of DataArrays join as in arithmetic.
 */
export function where(condition: Variable, a: Operand, b: Operand): Variable;
export function where(
  condition: Variable | DataArray,
  a: DataArrayOperand,
  b: DataArrayOperand,
): DataArray;
export function where(
  ...operands: [Variable | DataArray, DataArrayOperand, DataArrayOperand]
): Variable | DataArray {
  if (operands.some((operand) => operand instanceof DataArray)) return combine(operands, choose);
  return choose(...(operands as Parameters<typeof choose>));
}
