import type { Granularity, GranularityLike } from '@wellhead/series';
import { normalGranularity } from '@wellhead/series/internal';

export const DATE_ORDERS = ['day-first', 'month-first', 'year-first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** The options of `readTable` that concern times. */
export interface TimeOptions {
  /**
   * The IANA zone of the series, also used for times with no offset or zone of their own. It may be
   * left out if every time has an offset or is in UTC. The series is then in UTC.
   *
   * A header, title or footer with `UTC`, or a title or footer with `CET`, gives the zone of the
   * times. `EST` there only gives a warning, since it often means the local clock. A column `time
   * zone` with `UTC`, `EST` or `+01:00` holds for its row.
   */
  readonly timeZone?: string;
  /**
   * The length of one row's period, by name or as a duration such as `PT4H`. By default, the
   * commonest step between the times. A duration with no name is detected only from rows that
   * have ends. A key with one row takes that of the others, and times that drift by up to a second
   * a row are rounded.
   *
   * Columns such as `1` to `24`, `H01` to `H24` or `00:00` to `23:00` are the hours of one series.
   * Part of a day (`9` to `20`) or another word (`Unit 1` to `Unit 24`) needs this option. With
   * `Day`, each column is a series of its own.
   */
  readonly granularity?: GranularityLike;
  /**
   * The header of the column of times or dates. By default, the one that holds the starts.
   *
   * Times may be ISO text, dates with numbers or month names, date cells or epoch seconds, with
   * AM/PM or two-digit years. They may be intervals in one cell or two, or be split over columns,
   * such as a date with a period's number, or year, month, day, hour and quarter. Rows may come in
   * any order, unless a repeated local time depends on it.
   */
  readonly timeColumn?: string;
  /** The header of the column with the time of day or the period's number, beside a date. */
  readonly periodColumn?: string;
  /**
   * How to read `01/02/03`. By default it is settled by a day above 12, rows that run on, a clock
   * change or a title.
   */
  readonly dateOrder?: DateOrder;
  /**
   * Whether a time is the start or the end of its period. Default: `start`, unless the header, a
   * title or a footer says otherwise (`Hour Ending`, or AEMO's `SETTLEMENTDATE`) or the column has
   * a `24:00`. Local times that run from `00:05`, `00:15` or `00:30` to a later `00:00` are refused
   * without this option.
   */
  readonly stamp?: 'start' | 'end';
  /**
   * How periods are numbered on the day of a clock change. `elapsed` counts hours 1 to 23 or 1 to
   * 25, and `clock` skips or repeats a number. Default: detected from the numbers.
   */
  readonly periodNumbering?: 'elapsed' | 'clock';
  /**
   * The local time at which the file's days start, such as `06:00` for gas days. A date then names
   * the day that starts on it. Default: the rows' time of day, or midnight for dates.
   */
  readonly dayStartsAt?: string;
  /**
   * The day of a file whose rows have no date, such as `2024-03-31`. By default that of a title or
   * footer, unless it is a date of publication. Several blocks may each have their own title.
   */
  readonly date?: string;
  /** What to do with extra rows between the periods' starts. Default: `error`. */
  readonly offGrid?: 'error' | 'skip';
  /** Reads each row as a record at its own time, on no grid. The table then has `records`. */
  readonly irregular?: boolean;
}

/** The `granularity` option in its one spelling: `Hour` for `PT60M`. */
export function givenGranularity({ granularity }: TimeOptions): Granularity | undefined {
  return granularity && normalGranularity(granularity);
}
