import { DAY_MS } from '../calendar/arithmetic.js';
import { formatClock, formatDate } from '../calendar/format-time.js';
import { readDayStart } from '../calendar/grid-layout.js';
import { parseTime } from '../calendar/parse-time.js';
import { Zone } from '../calendar/zone.js';
import { checkOptions } from '../checks.js';
import { invalidOption, SeriesError } from '../series-error.js';

type Preset = 'base' | 'peak' | 'offPeak';

interface ShapeCalendar {
  /** Local dates, such as `2025-12-25`, that are left out like a weekend. `base` keeps them. */
  readonly holidays?: readonly string[] | undefined;
  /** The IANA zone whose clocks the shape follows. Default: the result's. */
  readonly timeZone?: string | undefined;
}

interface PresetShape extends ShapeCalendar {
  readonly preset: Preset;
}

interface CustomShape extends ShapeCalendar {
  /**
   * Local times, such as `'08:00-20:00'`, without their end. A range that passes midnight belongs
   * to the day on which it begins. Default: the whole day.
   */
  readonly hours?: string | readonly string[] | undefined;
  /** When whole days begin, if there are no `hours`. Default: when the grid's days do. */
  readonly dayStartsAt?: string | undefined;
  /** From 1 for Monday to 7 for Sunday. Default: all. */
  readonly weekdays?: readonly number[] | undefined;
  /** True to select all other hours instead, as off-peak does for peak. */
  readonly invert?: boolean | undefined;
}

/**
 * The hours that count. `base` is all of them, `peak` is 08:00 to 20:00 local time from Monday to
 * Friday, and `offPeak` is the rest.
 */
export type LoadShape = Preset | PresetShape | CustomShape;

export interface Schedule {
  /** Milliseconds from a day's midnight. An end past 24 hours lies in the next day. */
  readonly hours: readonly (readonly [from: number, until: number])[];
  readonly weekdays: ReadonlySet<number>;
  /** Midnights, as wall times. */
  readonly holidays: ReadonlySet<number>;
  readonly invert: boolean;
  readonly zone: Zone | null;
  /** When the days of a shape of whole days begin. Null until `anchor` takes it from a grid. */
  readonly dayStartsAt: string | null;
}

const PEAK: CustomShape = { hours: '08:00-20:00', weekdays: [1, 2, 3, 4, 5] };
const PRESETS = { base: null, peak: PEAK, offPeak: { ...PEAK, invert: true } };
const CALENDAR_KEYS = ['holidays', 'timeZone'];
const HOURS = /^((?:[01]\d|2[0-3]):\d\d)-(\d\d:\d\d)$/;

/** A caller's shape, checked. Null if all time counts. */
export function readShape(shape: LoadShape): Schedule | null {
  if (typeof shape !== 'object' || shape === null) return readShape({ preset: shape });
  if (!('preset' in shape)) {
    checkOptions('shape', shape, [
      'preset',
      'hours',
      'weekdays',
      'invert',
      'dayStartsAt',
      ...CALENDAR_KEYS,
    ]);
    return readCustom(shape);
  }
  checkOptions('A preset shape', shape, ['preset', ...CALENDAR_KEYS]);
  const { preset, holidays, timeZone } = shape;
  if (typeof preset !== 'string' || !Object.hasOwn(PRESETS, preset)) {
    throw invalid('shape', preset, 'base, peak, offPeak or an object with hours and weekdays');
  }
  const schedule = readCustom({ ...PRESETS[preset], holidays, timeZone });
  return preset === 'base' ? null : schedule;
}

/** The schedule with the zone and day start of a grid, where it names none of its own. */
export function anchor(schedule: Schedule, zone: Zone, dayStartsAt: string): Schedule {
  // A day start is a reading of the grid's clocks, and means nothing on another zone's.
  const followsGrid = isWholeDays(schedule) && (schedule.zone?.equals(zone) ?? true);
  return {
    ...schedule,
    zone: schedule.zone ?? zone,
    dayStartsAt: schedule.dayStartsAt ?? (followsGrid ? dayStartsAt : '00:00'),
  };
}

/** A schedule as frozen plain data. Two spellings of one shape, such as a preset and its hours, agree. */
export function writeShape(schedule: Schedule): LoadShape {
  const { hours, weekdays, holidays, invert, zone, dayStartsAt } = schedule;
  const ranges = hours.map(([from, until]) => `${formatClock(from)}-${formatClock(until)}`);
  return Object.freeze({
    ...(isWholeDays(schedule)
      ? dayStartsAt !== null && { dayStartsAt }
      : { hours: Object.freeze(ranges.sort()) }),
    ...(weekdays.size < 7 && { weekdays: Object.freeze([...weekdays].sort()) }),
    ...(holidays.size > 0 && { holidays: Object.freeze([...holidays].map(formatDate).sort()) }),
    ...(invert && { invert }),
    ...(zone !== null && { timeZone: zone.name }),
  });
}

function isWholeDays({ hours }: Pick<Schedule, 'hours'>): boolean {
  return hours.every(([from, until]) => from === 0 && until === DAY_MS);
}

function readCustom(shape: CustomShape): Schedule {
  const { hours = '00:00-24:00', weekdays = [1, 2, 3, 4, 5, 6, 7] } = shape;
  const { holidays = [], invert = false, timeZone, dayStartsAt } = shape;
  if (typeof invert !== 'boolean') throw invalid('shape.invert', invert, 'true or false');
  const ranges = readEach('hours', typeof hours === 'string' ? [hours] : hours, readHours);
  if (
    dayStartsAt !== undefined &&
    readDayStart(dayStartsAt) !== 0 &&
    !isWholeDays({ hours: ranges })
  ) {
    throw invalid('shape.dayStartsAt', dayStartsAt, 'it only for whole days, with no hours');
  }
  return {
    hours: ranges,
    dayStartsAt: dayStartsAt ?? null,
    weekdays: new Set(readEach('weekdays', weekdays, readWeekday)),
    holidays: new Set(readEach('holidays', holidays, readHoliday)),
    invert,
    zone: timeZone === undefined ? null : Zone.of(timeZone),
  };
}

function readEach<In, Out>(key: string, list: readonly In[], read: (item: In) => Out): Out[] {
  if (!Array.isArray(list)) throw invalid(`shape.${key}`, list, 'an array');
  if (list.length > 0 || key === 'holidays') return Array.from(list, read);
  throw new SeriesError('INVALID_OPTION', `shape.${key} is empty. Leave it out to take them all.`);
}

function readHours(text: string): [number, number] {
  const clocks = typeof text === 'string' ? (HOURS.exec(text)?.slice(1) ?? []) : [];
  const [from, until] = clocks.map((clock) => parseTime(`1970-01-01T${clock}`)?.wall);
  if (from === undefined || until === undefined) {
    throw invalid('A range in shape.hours', text, 'local times such as "08:00-20:00"');
  }
  return [from, until > from ? until : until + DAY_MS];
}

function readWeekday(day: number): number {
  if (Number.isInteger(day) && day >= 1 && day <= 7) return day;
  throw invalid('A day in shape.weekdays', day, 'a number from 1 for Monday to 7 for Sunday');
}

function readHoliday(text: string): number {
  const date = parseTime(text);
  if (date !== null && !date.hasClock) return date.wall;
  throw invalid('A date in shape.holidays', text, 'a real date as ISO text, such as "2025-12-25"');
}

function invalid(name: string, value: unknown, wanted: string): SeriesError {
  return invalidOption(name, value, `Give ${wanted}.`);
}
