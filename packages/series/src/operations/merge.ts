import { Quantity } from '@wellhead/units';
import { basisOfMerge } from '../basis/after-combining.js';
import { ruleAfterStatistic } from '../basis/kind.js';
import { timeAt } from '../calendar/grid.js';
import { readChoice } from '../checks.js';
import type { Column } from '../resample/column.js';
import { SeriesError } from '../series-error.js';
import { readValues } from '../time-series/read-values.js';
import { type SeriesState, shareAt } from '../time-series/series-state.js';
import { offsetOf } from './align.js';
import { checkFinite, converterTo, type Operand, operandUnit, pairUp, sidesOf } from './operand.js';

const OVERLAPS = ['error', 'keep', 'replace'] as const;

/** What `join` does where the two series have different values. */
export type Overlap = (typeof OVERLAPS)[number];

/** The values of both sides, in the left unit, each with its own coverage. */
export function merge(
  state: SeriesState,
  operand: Operand,
  overlap: Overlap,
  method: string,
): SeriesState {
  readChoice('overlap', overlap, OVERLAPS);
  const pair = pairUp(state, operand, method);
  const [left, right] = [pair.left.column, pair.right.column];
  const convert = converterTo(state.unit, operandUnit(pair), method);
  const values = left.values.slice();
  const isPartial = left.coverage !== null || right.coverage !== null;
  const coverage = isPartial ? values.map((_, index) => shareAt(left, index) || 1) : null;
  right.values.forEach((given, index) => {
    if (Number.isNaN(given)) return;
    const value = convert(given);
    if (!Number.isNaN(values[index]) && overlap !== 'replace') {
      if (overlap === 'error' && value !== values[index]) throw conflict(left, index, value);
      return;
    }
    values[index] = value;
    if (coverage) coverage[index] = shareAt(right, index);
  });
  const column = { grid: left.grid, values: checkFinite(values), coverage };
  const basis = basisOfMerge(sidesOf(pair), method);
  return {
    ...state,
    column,
    basis,
    rule: ruleAfterStatistic(state, basis, state.unit) ?? state.rule,
  };
}

/** Adds values next to one end, or a series that lies wholly beyond it. */
export function extend(
  state: SeriesState,
  operand: Operand,
  end: 'append' | 'prepend',
): SeriesState {
  const { column } = state;
  const series = 'series' in operand ? operand.series : adjoining(state, operand.plain, end);
  const offset = offsetOf(state, series, `${end}()`);
  const count = series.column.values.length;
  const isBeyond = end === 'append' ? offset >= column.values.length : offset + count <= 0;
  if (isBeyond || count === 0 || column.values.length === 0) {
    return merge(state, { series }, 'keep', `${end}()`);
  }
  throw new SeriesError(
    'OVERLAP',
    `${end}() was given ${span(series.column)}, which is not ` +
      `${end === 'append' ? 'after' : 'before'} ${span(column)}. Slice it, or use join().`,
  );
}

function adjoining(state: SeriesState, plain: unknown, end: 'append' | 'prepend'): SeriesState {
  const isQuantity = plain instanceof Quantity;
  const given = isQuantity ? plain.value : plain;
  const values = readValues(typeof given === 'number' || given === null ? [given] : given);
  const { column } = state;
  const grid = column.grid.from(end === 'append' ? column.values.length : -values.length);
  const unit = isQuantity ? plain.unit : state.unit;
  return { ...state, unit, column: { grid, values, coverage: null } };
}

function span({ grid, values }: Column): string {
  return `${timeAt(grid, 0)} to ${timeAt(grid, values.length)}`;
}

function conflict({ grid, values }: Column, index: number, other: number): SeriesError {
  return new SeriesError(
    'OVERLAP',
    `At ${timeAt(grid, index)} this series has ${values[index]} and the other ${other}. ` +
      "Pass { overlap: 'keep' } or { overlap: 'replace' } to choose.",
  );
}
