import { areSameShapes, compactBasis } from '../basis/basis.js';
import { kindOf } from '../basis/kind.js';
import { shapeShares, withoutRedundantShapes } from '../basis/normalize-basis.js';
import type { Measured } from '../resample/column.js';
import type { Pair } from './operand.js';

/**
 * Both sides with 0 for all time that has no data: missing periods, the gaps in partly covered
 * ones, and the hours outside a shape unless both sides have the same.
 */
export function missingAsZero({ left, right, given }: Pair): Pair {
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
  // Amounts of different times are now plainly those of the whole period, but their means are not.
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
