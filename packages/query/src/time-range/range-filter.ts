import { InvalidResponseError, ValidationError } from '@wellhead/http';
import { quote } from '@wellhead/protocol';
import type { SeriesBatch } from '@wellhead/protocol/arrow';
import { parseTime } from '@wellhead/series/calendar';
import type { TimedRow } from '../builders/kinds.js';
import type { InstantRange, QueryPlan } from '../builders/steps.js';
import { ownShiftLimit } from './covering-dates.js';

/** For each curve, the versions to leave out, as wall times. */
export type DroppedVersions = ReadonlyMap<number, ReadonlySet<number>>;

/** For `inTimeRange`: keeps the rows of a whole-day answer whose periods begin in the range. */
export class RangeFilter {
  constructor(
    private readonly range: InstantRange,
    private readonly plan: Pick<QueryPlan, 'granularity' | 'timeTransform'>,
    private readonly dropped?: DroppedVersions,
  ) {}

  keeps(row: TimedRow): boolean {
    const start = instantOf(row, row.start ?? row.time);
    if (row.start !== undefined && row.start !== row.time) this.#checkShift(row, start);
    if (start < this.range.from || start >= this.range.to) return false;
    return !this.dropped?.get(row.id)?.has(versionOf(row));
  }

  /** The rows of a batch that `keeps` would keep, or null if there are none. */
  slice(batch: SeriesBatch): SeriesBatch | null {
    const { time } = batch;
    const indexOf = (bound: number): number => {
      const index = time.findIndex((start) => start >= bound);
      return index < 0 ? time.length : index;
    };
    const [from, to] = [indexOf(this.range.from), indexOf(this.range.to)];
    if (from === to || this.dropped?.get(batch.id)?.has(batch.version?.[0] ?? NaN)) return null;
    const fields = Object.entries(batch).map(([name, field]) => [
      name,
      field instanceof Float64Array ? field.subarray(from, to) : field,
    ]);
    return Object.fromEntries(fields);
  }

  /**
   * Refuses a period that is shifted further than `coveringDates` allowed for, since rows may then
   * be missing.
   */
  #checkShift(row: TimedRow, start: number): void {
    const limit = ownShiftLimit(this.plan.granularity);
    if (this.plan.timeTransform !== undefined || limit === 0) return;
    if (Math.abs(start - instantOf(row, row.time)) <= limit) return;
    throw new ValidationError(
      `The time transform of curve ${row.id} moves its period ${row.time} to ${row.start}, ` +
        'which is too far for inTimeRange() to foresee. Name that transform with withTimeTransform().',
    );
  }
}

/** A row's version as a wall time, or NaN if it has none. */
export function versionOf({ version }: TimedRow): number {
  return parseTime(version ?? '')?.wall ?? NaN;
}

function instantOf({ id }: TimedRow, time: string): number {
  const parsed = parseTime(time);
  if (parsed && parsed.offset !== null) return parsed.wall - parsed.offset;
  throw new InvalidResponseError(
    `A row of curve ${id} has the time ${quote(time)}, which is not an ISO time with an offset. ` +
      'Use inAbsoluteDateRange() to get the rows as they are.',
  );
}
