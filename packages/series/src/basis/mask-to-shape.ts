import type { Measured } from '../resample/column.js';
import { basisMismatch } from './basis.js';
import { kindOf } from './kind.js';
import { shapeShares } from './normalize-basis.js';

/**
 * Blanks the values outside the series' load shape: hourly peak power is missing at night. An amount
 * outside the shape is refused, since blanking it would change the total.
 */
export function maskToShape<Series extends Measured>(series: Series): Series {
  if (!series.basis?.shapes) return series;
  const { grid } = series.column;
  const shareAt = shapeShares(series);
  const values = series.column.values.map((value, index) => {
    if (!value || shareAt(index) > 0) return value;
    if (kindOf(series) !== 'amount') return Number.NaN;
    throw basisMismatch(
      `The amount at ${grid.zone.format(grid.edge(index))} lies outside basis.shapes.`,
      'Give it for a period that has hours of the shape, such as its month, and then resample.',
    );
  });
  return { ...series, column: { ...series.column, values } };
}
