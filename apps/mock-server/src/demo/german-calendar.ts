import { DAY_MS, HOUR_MS, Zone } from '@wellhead/series/calendar';

export const TIME_ZONE = 'Europe/Berlin';

/** What the models need to know about one hour. */
export interface Hour {
  /** 0 to 23, by the local clock. */
  readonly clockHour: number;
  readonly utcHour: number;
  /** 0 on 1 January. */
  readonly dayOfYear: number;
  /** How much of the economy is at work: 1 on a weekday, 0 on a Sunday or a public holiday. */
  readonly activity: number;
  /** 1 in the middle of January, and -1 in the middle of July. */
  readonly winterness: number;
}

const SUNDAY_TO_SATURDAY = [0, 0.96, 1, 1, 1, 0.93, 0.3];
const CHRISTMAS_BREAK = 0.45;
/** As [month, day]. */
const FIXED_HOLIDAYS = [
  [1, 1],
  [5, 1],
  [10, 3],
  [12, 25],
  [12, 26],
] as const;
/** Good Friday, Easter Monday, Ascension Day and Whit Monday. */
const DAYS_FROM_EASTER = [-2, 1, 39, 50];

/** A value for each day of a leap year. */
export function byDayOfYear<Value>(valueOn: (dayOfYear: number) => Value): Value[] {
  return Array.from({ length: 366 }, (_, dayOfYear) => valueOn(dayOfYear));
}

const WINTERNESS = byDayOfYear((day) => Math.cos((2 * Math.PI * (day - 15)) / 365));

/** The year of a wall time. */
export const yearOf = (wall: number): number => new Date(wall).getUTCFullYear();

const hourOf = (time: number): number => Math.floor(time / HOUR_MS) % 24;

/** Every hour of a local year, in order. */
export function hoursOf(year: number): Hour[] {
  const zone = Zone.of(TIME_ZONE);
  const newYear = Date.UTC(year, 0, 1);
  const end = zone.startOf(Date.UTC(year + 1, 0, 1));
  const activities = dailyActivity(year);
  const hours: Hour[] = [];
  for (let instant = zone.startOf(newYear); instant < end; instant += HOUR_MS) {
    const wall = zone.wallAt(instant);
    const dayOfYear = Math.floor((wall - newYear) / DAY_MS);
    hours.push({
      clockHour: hourOf(wall),
      utcHour: hourOf(instant),
      dayOfYear,
      activity: activities[dayOfYear] ?? 0,
      winterness: WINTERNESS[dayOfYear] ?? 0,
    });
  }
  return hours;
}

/** The `activity` of each day of a year. */
export function dailyActivity(year: number): number[] {
  const holidays = new Set([
    ...FIXED_HOLIDAYS.map(([month, day]) => Date.UTC(year, month - 1, day)),
    ...DAYS_FROM_EASTER.map((days) => easterSunday(year) + days * DAY_MS),
  ]);
  return byDayOfYear((dayOfYear) => {
    const date = Date.UTC(year, 0, 1 + dayOfYear);
    if (holidays.has(date)) return 0;
    const usual = SUNDAY_TO_SATURDAY[new Date(date).getUTCDay()] ?? 0;
    return date >= Date.UTC(year, 11, 24) ? CHRISTMAS_BREAK * usual : usual;
  });
}

/** Gauss's rule, with the constants for 1900 to 2099, as the date's UTC midnight. */
function easterSunday(year: number): number {
  const toFullMoon = (19 * (year % 19) + 24) % 30;
  const toSunday = (2 * (year % 4) + 4 * (year % 7) + 6 * toFullMoon + 5) % 7;
  const weekEarlier = toSunday === 6 && toFullMoon >= 28;
  return Date.UTC(year, 2, 22 + toFullMoon + toSunday - (weekEarlier ? 7 : 0));
}
