import { converter, Quantity, type Unit } from '@wellhead/units';
import { compactBasis } from '../basis/basis.js';
import { ruleFor } from '../resample/aggregation-rule.js';
import type { Column, Measured, Sides } from '../resample/column.js';
import { SeriesError, show } from '../series-error.js';
import { readValues } from '../time-series/read-values.js';
import type { SeriesState } from '../time-series/series-state.js';
import { align } from './align.js';

/** A caller's operand: a series, or anything else, which is yet to be checked. */
export type Operand = { readonly series: SeriesState } | { readonly plain: unknown };

type OperandUnit = Unit | null | 'bare';

/** A series and its operand, on the same periods. */
export interface Pair {
  readonly left: Measured;
  readonly right: Measured;
  /** What the operand was. `bare` is a number or an array, which say nothing of their unit. */
  readonly given: 'series' | 'quantity' | 'bare';
}

/** Puts an operand on the series' periods. A plain operand also takes its load shape. */
export function pairUp(state: Measured, operand: Operand, method: string): Pair {
  if ('series' in operand) {
    const { series } = operand;
    const [left, right] = align(state, series, method);
    return {
      left: { ...state, column: left },
      right: { ...series, column: right },
      given: 'series',
    };
  }
  const { plain } = operand;
  const { grid, values } = state.column;
  const column = { grid, values: spread(plain, values.length, method), coverage: null };
  const unit = plain instanceof Quantity ? plain.unit : null;
  const { shapes, datesFrom } = state.basis ?? {};
  const basis = compactBasis({ shapes, datesFrom });
  return {
    left: state,
    right: { column, unit, rule: ruleFor(unit), basis },
    given: unit ? 'quantity' : 'bare',
  };
}

/** Both sides of a sum, a comparison or a merge. A plain operand takes the series' statistic. */
export function sidesOf({ left, right, given }: Pair): Sides {
  if (given === 'series') return [left, right];
  const column = { ...right.column, coverage: left.column.coverage };
  const basis = compactBasis({ ...right.basis, statistic: left.basis?.statistic });
  return [left, { column, unit: right.unit ?? left.unit, rule: left.rule, basis }];
}

/** The unit of the operand. `bare` is for a number or an array. */
export function operandUnit({ right, given }: Pair): OperandUnit {
  return given === 'bare' ? 'bare' : right.unit;
}

/** Both units, or null if the numbers need no conversion. A unit on one side only is refused. */
export function unitsOf(own: Unit | null, other: OperandUnit, method: string): [Unit, Unit] | null {
  if (other === 'bare' || (own === null && other === null)) return null;
  if (own !== null && other !== null) return [own, other];
  throw new SeriesError(
    'UNIT_MISMATCH',
    `${method} was given ${other ?? 'no unit'} for a series with ${own ?? 'no unit'}. ` +
      'Give both a unit, or neither.',
  );
}

/** Converts an operand's numbers to the series' unit. */
export function converterTo(
  own: Unit | null,
  other: OperandUnit,
  method: string,
): (value: number) => number {
  const units = unitsOf(own, other, method);
  return units === null ? (value) => value : converter(units[1], units[0]);
}

/** A result is missing where either side is, and only as well covered as the poorer side. */
export function combine(
  { left: { column: left }, right: { column: right } }: Pair,
  compute: (left: number, right: number) => number,
): Column {
  const values = new Float64Array(left.values.length);
  for (let index = 0; index < values.length; index++) {
    const a = left.values[index] as number;
    const b = right.values[index] as number;
    values[index] = Number.isNaN(a) || Number.isNaN(b) ? Number.NaN : compute(a, b);
  }
  const [own, other] = [left.coverage, right.coverage];
  const coverage =
    own && other ? own.map((share, i) => Math.min(share, other[i] as number)) : (own ?? other);
  return { grid: left.grid, values: checkFinite(values), coverage };
}

export function checkFinite(values: Float64Array): Float64Array {
  if (!values.includes(Infinity) && !values.includes(-Infinity)) return values;
  const index = values.findIndex((value) => Math.abs(value) === Infinity);
  throw new SeriesError(
    'INVALID_VALUES',
    `The result at index ${index} is too large for a number. Use a larger unit.`,
    { index },
  );
}

function spread(plain: unknown, length: number, method: string): Float64Array {
  const scalar = plain instanceof Quantity ? plain.value : plain;
  if (Number.isFinite(scalar)) return new Float64Array(length).fill(scalar as number);
  if (!Array.isArray(plain) && !ArrayBuffer.isView(plain)) {
    throw new SeriesError(
      'INVALID_VALUES',
      `${method} was given ${show(scalar)}. ` +
        'Pass a TimeSeries, a Quantity, a finite number or an array.',
    );
  }
  const values = readValues(plain);
  if (values.length === length) return values;
  throw new SeriesError(
    'INVALID_VALUES',
    `${method} was given ${values.length} values for ${length} periods. Give one for each period.`,
  );
}
