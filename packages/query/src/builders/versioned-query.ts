import type { VersionSelector } from '@wellhead/protocol';
import { parseTime } from '@wellhead/series/calendar';
import {
  type CalendarDate,
  type Period,
  toDate,
  toRange,
  toVersion,
  type VersionTime,
} from './arguments.js';
import type { Next } from './query.js';
import { SeriesQuery } from './series-query.js';
import type { Step } from './steps.js';

type Selected<Todo extends Step> = Next<'versioned', Todo, 'forMUV'>;

/**
 * An immutable query for versioned series. `Todo` lists the steps that it still needs.
 * A range of versions is two dates, one period or two periods, and excludes its end.
 * Versions have no zone: a `DateTime` gives its clock reading, with a warning unless that is UTC.
 */
export class VersionedQuery<Todo extends Step = never> extends SeriesQuery<'versioned', Todo> {
  protected readonly kind = 'versioned';

  /** The newest `count` versions that have a value in the window. */
  forLastNVersions(count: number): Selected<Todo> {
    return this.select({ kind: 'LastN', count });
  }

  /**
   * Most updated version: takes each period from the newest version that has it, up to and
   * including `versionLimit`.
   */
  forMUV(versionLimit?: VersionTime): Selected<Todo> {
    const limit = versionLimit === undefined ? undefined : toVersion(versionLimit, 'version limit');
    return this.select({ kind: 'MUV', limit }, versionLimit);
  }

  /** Exactly this version. */
  forVersion(version: VersionTime): Selected<Todo> {
    return this.select({ kind: 'Version', version: toVersion(version, 'version') }, version);
  }

  /** The newest version of each day in the range. */
  forLastOfDays(start: CalendarDate | Period, end?: CalendarDate | Period): Selected<Todo> {
    return this.select({ kind: 'LastOfDays', range: toRange(start, end, toDate) }, start, end);
  }

  /** The newest version of each month in the range. */
  forLastOfMonths(start: CalendarDate | Period, end?: CalendarDate | Period): Selected<Todo> {
    return this.select({ kind: 'LastOfMonths', range: toRange(start, end, toDate) }, start, end);
  }

  /**
   * The newest version in the range, whose bounds may have a time of day. With no range, the newest
   * of all.
   */
  forMostRecent(start?: VersionTime | Period, end?: VersionTime | Period): Selected<Todo> {
    if (start === undefined && end === undefined) return this.select({ kind: 'MostRecent' });
    // Artesian takes two dates or two times, but not one of each.
    const toBound = isDate(start) && isDate(end) ? toDate : toVersion;
    const range = toRange<VersionTime>(start as VersionTime | Period, end, toBound);
    return this.select({ kind: 'MostRecent', range }, start, end);
  }

  /** Counts relative windows and version ranges from this date instead of today. */
  forAnalysisDate(date: CalendarDate): Next<'versioned', Todo> {
    return this.with({ analysisDate: toDate(date, 'analysis date') });
  }

  private select(versions: VersionSelector, ...givenVersions: unknown[]): Selected<Todo> {
    return this.with({ versions, givenVersions });
  }
}

function isDate(bound: unknown): boolean {
  return typeof bound === 'string' && parseTime(bound)?.hasClock === false;
}
