import { compatibility, converter, type Unit } from '@wellhead/units';
import { BoundedCache } from '../bounded-cache.js';
import { DAY_MS, SECOND_MS } from '../calendar/arithmetic.js';
import { Grid } from '../calendar/grid.js';
import type { Column, Measured } from './column.js';
import type { Duration } from './kernel.js';

/** The units of time that name a calendar period, shortest first, and their fixed lengths. */
const PERIODS = [
  { symbol: 'day', granularity: 'Day', nominalMs: DAY_MS },
  { symbol: 'week', granularity: 'Week', nominalMs: 7 * DAY_MS },
  { symbol: 'mo', granularity: 'Month', nominalMs: 30 * DAY_MS },
  { symbol: 'yr', granularity: 'Year', nominalMs: 365 * DAY_MS },
] as const;

/** A calendar period that a unit is per. */
export type CalendarPeriod = (typeof PERIODS)[number];

/** The calendar periods that a unit is per, shortest first: the month for `EUR/kW/mo`. */
export function calendarPeriodsOf(unit: Unit | null): CalendarPeriod[] {
  // In a unit's standard text, each divisor has a slash of its own: `EUR/kW/mo`, `therm/(7 day)`.
  const divisors = (unit?.toJSON() ?? '').split('/').slice(1);
  return PERIODS.flatMap((period) =>
    divisors.flatMap((divisor) => {
      const [, symbol, power = 1] = /(\w+)(?:\^(\d+))?\)?$/.exec(divisor) ?? [];
      return symbol === period.symbol ? new Array<CalendarPeriod>(Number(power)).fill(period) : [];
    }),
  );
}

/** Text that two units share if they are per the same calendar periods. */
export function calendarKeyOf(unit: Unit | null): string {
  return String(calendarPeriodsOf(unit).map(({ symbol }) => symbol));
}

/** Where the days, months and years of a calendar unit begin. */
export type Calendar = Pick<Grid, 'zone' | 'dayStartsAt' | 'yearStartsIn'>;

/** Converted values, and the weights with which their mean is again per calendar period. */
interface Converted {
  readonly column: Column;
  readonly weights: Measured | undefined;
}

/**
 * Converts each point, reading `day`, `week`, `mo` and `yr` in a divisor as calendar periods.
 * `duration` measures the time that the points stand for.
 */
export function convertByCalendar(
  source: Column,
  [from, to]: readonly [Unit, Unit],
  [fromCalendar, toCalendar]: readonly [Calendar, Calendar],
  duration: Duration,
): Converted {
  const { grid, coverage } = source;
  const fromMs = nominalDuration(from, fromCalendar, grid.edge(0), duration);
  const toMs = nominalDuration(to, toCalendar, grid.edge(0), duration);
  const exponent = compatibility(from, to).timeExponent ?? 0;
  const converters = new BoundedCache<number, (value: number) => number>(1024);
  const over = (ms: number): ((value: number) => number) =>
    converters.get(ms, () => converter(from, to, { overSeconds: ms / SECOND_MS }));
  // Called for its refusal of incompatible units, even if no value is present.
  over(SECOND_MS);

  const weights = new Float64Array(source.values.length).fill(1);
  const values = source.values.map((value, index) => {
    const [start, end] = [grid.edge(index), grid.edge(index + 1)];
    const ms = Number.isNaN(value) ? 0 : duration(start, end);
    if (ms === 0) return Number.NaN;
    const share = coverage?.[index] ?? 1;
    const [own, other] = [fromMs(start, end), toMs(start, end)];
    weights[index] = other / ms;
    // All three are one formula. The first two keep whole periods free of rounding.
    if (exponent === 1) return over(own * share)(value) * (ms / other);
    if (exponent === -1) return over(other * share)(value) * (own / ms);
    return over(exponent === 0 ? SECOND_MS : ms * share)(value) * (own / other);
  });
  const column = { grid, values: weights, coverage: null };
  return {
    column: { grid, values, coverage },
    weights:
      calendarPeriodsOf(to).length === 0
        ? undefined
        : { column, unit: null, rule: 'AverageAndReplicate', basis: null },
  };
}

/** Measures time as a unit counts it: for a rate per day, each calendar day lasts 24 hours. */
function nominalDuration(
  unit: Unit,
  calendar: Calendar,
  near: number,
  elapsed: Duration,
): Duration {
  const { zone, dayStartsAt, yearStartsIn } = calendar;
  return calendarPeriodsOf(unit).reduce<Duration>((inner, { granularity, nominalMs }) => {
    const periods = Grid.containing(near, { granularity, zone, dayStartsAt, yearStartsIn });
    return (start, end) => {
      let total = 0;
      for (let index = periods.indexAt(start); periods.edge(index) < end; index++) {
        const [from, until] = [periods.edge(index), periods.edge(index + 1)];
        total += (inner(Math.max(start, from), Math.min(end, until)) / (until - from)) * nominalMs;
      }
      return total;
    };
  }, elapsed);
}
