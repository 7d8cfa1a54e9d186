import type { Unit } from '@wellhead/units';
import { DAY_MS } from '../calendar/arithmetic.js';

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
