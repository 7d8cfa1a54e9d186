import type { Unit } from '@wellhead/units';
import { timeAt } from '../calendar/grid.js';
import { calendarKeyOf } from '../resample/calendar-units.js';
import type { Measured, Sides } from '../resample/column.js';
import { writeShape } from '../resample/load-shape.js';
import { SeriesError } from '../series-error.js';
import { areSameShapes, type Basis, basisMismatch, compactBasis } from './basis.js';
import {
  statisticAfterFactor,
  statisticIn,
  statisticOfProduct,
  statisticOfQuotient,
  statisticOfSum,
} from './combined-statistic.js';
import { kindOf, kindOfUnit } from './kind.js';
import { schedulesOf, withoutRedundantShapes } from './normalize-basis.js';

/** The fields of a basis that say which time the values cover. */
type TimeBasis = Pick<Basis, 'shapes' | 'datesFrom' | 'mixed'>;

export function basisOfSum(sides: Sides, method: 'add' | 'sub'): Basis | null {
  const meaning = combinedMeaning(sides, `${method}()`);
  if (method === 'add' && areComplements(sides)) {
    // Peak plus off-peak covers all hours, but each side measures its coverage against its own.
    const mixed = addCoverageMixed(combinedMixed(sides));
    return compactBasis({ datesFrom: sides[0].basis?.datesFrom, mixed, ...meaning });
  }
  const time = method === 'sub' && comparesLevels(sides) ? {} : combinedTime(sides);
  return compactBasis({ ...time, ...meaning });
}

export function basisOfProduct(
  sides: Sides,
  method: 'mul' | 'div',
  result: Unit | null,
): Basis | null {
  if (method === 'div') checkQuotient(sides);
  const statistic = (method === 'div' ? statisticOfQuotient : statisticOfProduct)(sides, result);
  const time = method === 'div' && comparesLevels(sides) ? {} : combinedTime(sides);
  const calendarUnits = keepsCalendarUnits(sides, result, `${method}()`);
  return compactBasis({ ...time, statistic, calendarUnits });
}

/** The basis of a series that a number, a quantity or an array has scaled into the unit `result`. */
export function basisOfScaling(sides: Sides, method: string, result: Unit | null): Basis | null {
  const [series, factor] = sides;
  const statistic = factor.unit
    ? statisticIn(series, result)
    : statisticAfterFactor(series, result);
  const calendarUnits = keepsCalendarUnits(sides, result, method);
  return compactBasis({ ...series.basis, statistic, calendarUnits });
}

export function basisOfComparison(sides: Sides, method: string): Basis | null {
  combinedMeaning(sides, method);
  const shaped = (
    sides.every(({ basis }) => basis?.shapes) ? withComparableShapes(sides) : sides
  ).filter(({ basis }) => basis?.shapes !== undefined);
  const [own, other = own] = shaped.length > 0 ? shaped : [sides[0]];
  const { shapes, datesFrom } = own?.basis ?? {};
  return compactBasis(
    areSameShapes(shapes, other?.basis?.shapes) ? { shapes, datesFrom } : { mixed: 'hours' },
  );
}

/** The basis of a series that takes some values from each side. */
export function basisOfMerge(given: Sides, method: string): Basis | null {
  const sides = withComparableShapes(given);
  const meaning = combinedMeaning(sides, method);
  const used = sides.filter(({ column }) => !column.values.every(Number.isNaN));
  if (used.length < 2) return (used[0] ?? sides[0]).basis;
  const [own, other] = [timeOf(sides[0]), timeOf(sides[1])];
  // Prices merge freely, whichever zone their dates came from.
  const isLevel = sides.every((side) => kindOf(side) === 'level');
  const isAlike = isSameTime(own, other) || (isLevel && !own.shapes && !other.shapes);
  return compactBasis({
    ...(isAlike ? { ...own, mixed: combinedMixed(sides) } : { mixed: 'hours' }),
    ...meaning,
  });
}

/** Which time a value covers if it is computed from both sides. */
function combinedTime(given: Sides): TimeBasis {
  const sides = given.every(({ basis }) => basis?.shapes) ? withComparableShapes(given) : given;
  const [own, other] = [timeOf(sides[0]), timeOf(sides[1])];
  // A price or an exchange rate for the whole period also applies to its peak hours.
  const holdsForAnyHours = (side: Measured, to: Measured): boolean =>
    !side.basis?.shapes && (kindOf(side) === 'level' || withoutRedundantShapes(to) !== to);
  const time =
    isSameTime(own, other) || holdsForAnyHours(sides[1], sides[0])
      ? own
      : holdsForAnyHours(...sides)
        ? other
        : null;
  if (time === null) return { mixed: 'hours' };
  const coversMoreThanOther = (side: Measured, index: number): boolean =>
    kindOf(side) !== 'level' && firstWithMoreCoverage(side, sides[1 - index] as Measured) >= 0;
  const mixed = combinedMixed(sides);
  return { ...time, mixed: sides.some(coversMoreThanOther) ? addCoverageMixed(mixed) : mixed };
}

/** Whether both are prices for different shapes. A peak-base spread belongs to the whole period. */
function comparesLevels([left, right]: Sides): boolean {
  return (
    kindOf(left) === 'level' &&
    left.unit?.key === right.unit?.key &&
    !areSameShapes(left.basis?.shapes, right.basis?.shapes)
  );
}

/** Whether the sides are amounts for opposite shapes, so that peak plus off-peak is the whole. */
function areComplements([left, right]: Sides): boolean {
  const [schedule, ...more] = schedulesOf(left.basis);
  return (
    schedule !== undefined &&
    more.length === 0 &&
    kindOf(left) === 'amount' &&
    left.basis?.datesFrom === right.basis?.datesFrom &&
    areSameShapes([writeShape({ ...schedule, invert: !schedule.invert })], right.basis?.shapes)
  );
}

/** The statistic and calendar units of values that are added, compared or merged. */
function combinedMeaning(sides: Sides, method: string): Pick<Basis, 'statistic' | 'calendarUnits'> {
  const calendar = sides.find(({ basis }) => basis?.calendarUnits);
  const [own, other] = sides.map(({ unit }) => calendarKeyOf(unit));
  if (calendar && own !== other) throw calendarMismatch(calendar, method);
  return {
    statistic: statisticOfSum(sides),
    calendarUnits: calendar !== undefined,
  };
}

function keepsCalendarUnits(sides: Sides, result: Unit | null, method: string): boolean {
  const calendar = sides.find(({ basis }) => basis?.calendarUnits);
  if (calendar === undefined) return false;
  const periods = calendarKeyOf(calendar.unit);
  if (calendarKeyOf(result) === periods) return true;
  // Allowed if the calendar period cancels, as in therm/day times EUR/(therm/day).
  const other = sides.find((side) => side !== calendar)?.unit?.toJSON() ?? '';
  if (/\b(?:day|week|mo|yr)\b/.test(other)) return true;
  throw calendarMismatch(calendar, method);
}

/** Refuses amounts with unequal coverage: a day's cost over 6 hours' volume is 4 times the price. */
function checkQuotient(sides: Sides): void {
  const [left, right] = sides;
  if (!sides.every(({ unit, basis }) => kindOfUnit(unit) === 'amount' && !basis?.statistic)) return;
  const indices = [firstWithMoreCoverage(left, right), firstWithMoreCoverage(right, left)];
  const index = Math.min(...indices.filter((found) => found >= 0));
  if (index === Infinity) return;
  const { grid } = left.column;
  throw new SeriesError(
    'BASIS_MISMATCH',
    `div() was given two amounts with different coverage at ${timeAt(grid, index)}, ` +
      'so their quotient would be wrong. Resample both with { minCoverage: 1 } to leave such ' +
      'periods out, fill the gaps first, or take a mean with weightedBy.',
  );
}

/** The first period in which both have a value and `side` has more data than `other`, or -1. */
function firstWithMoreCoverage({ column: side }: Measured, { column: other }: Measured): number {
  const isBetter = (share: number, index: number): boolean =>
    share < (side.coverage?.[index] ?? 1) &&
    !Number.isNaN((side.values[index] as number) + (other.values[index] as number));
  return other.coverage?.findIndex(isBetter) ?? -1;
}

/** Drops redundant shapes if the sides' shapes differ, so that only real differences remain. */
function withComparableShapes([left, right]: Sides): Sides {
  if (areSameShapes(left.basis?.shapes, right.basis?.shapes)) return [left, right];
  return [withoutRedundantShapes(left), withoutRedundantShapes(right)];
}

function timeOf({ basis }: Measured): TimeBasis {
  return { shapes: basis?.shapes, datesFrom: basis?.datesFrom };
}

function isSameTime(own: TimeBasis, other: TimeBasis): boolean {
  return own.datesFrom === other.datesFrom && areSameShapes(own.shapes, other.shapes);
}

function combinedMixed([left, right]: Sides): Basis['mixed'] {
  const [own, other] = [left.basis?.mixed, right.basis?.mixed];
  return own && other && own !== other ? 'hours' : (own ?? other);
}

/** Adds `coverage` to a mix. Two different mixes become `hours`, the most restrictive. */
function addCoverageMixed(mixed: Basis['mixed']): Basis['mixed'] {
  return mixed === undefined || mixed === 'coverage' ? 'coverage' : 'hours';
}

function calendarMismatch({ unit }: Measured, method: string): Error {
  return basisMismatch(
    `${method} would convert ${unit} by a fixed factor, but that series is per calendar period.`,
    'Convert it first with to({ unit }), or total() it.',
  );
}
