import { parseTime } from '@wellhead/series/calendar';
import * as z from 'zod/mini';
import { listOf, time, timeZone } from '../codec/values.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { type WriteEnvelope, writeBody } from './envelope.js';

/**
 * The points to remove from a curve: those whose periods start in the range. An irregular record
 * goes whole. A version or product with no points left is no longer listed.
 */
export interface DeleteData extends WriteEnvelope {
  /**
   * Local times in `timezone`, as ISO text. The end is excluded. A bound in a repeated hour is the
   * first of the two, unless it has an offset. One in a skipped hour is the end of the gap.
   */
  readonly rangeStart: string;
  readonly rangeEnd: string;
  /** CET by default for a sub-daily curve. For the others it can only be the curve's own zone. */
  readonly timezone?: string;
  /**
   * Needed for assessments and bid/ask curves. `['*']` is every product. Auctions ignore it, and
   * series refuse a named product.
   */
  readonly product?: readonly string[];
}

/** The route that deletes values from a curve. */
export const deleteData: Endpoint<{ body: DeleteData }, void> = endpoint({
  method: 'POST',
  path: 'v2.1/marketdata/deletedata',
  safeToRepeat: true,
  body: writeBody<DeleteData>(
    () => ({
      timezone: z.optional(timeZone),
      rangeStart: time,
      rangeEnd: time,
      product: z.optional(listOf(z.string().check(z.minLength(1)))),
    }),
    findRangeFault,
  ),
});

function findRangeFault({ rangeStart, rangeEnd }: DeleteData): string | undefined {
  const [start, end] = [parseTime(rangeStart), parseTime(rangeEnd)];
  // A local time and an instant can be compared only where the curve's zone is known.
  if (!start || !end || (start.offset === null) !== (end.offset === null)) return undefined;
  return end.wall - (end.offset ?? 0) > start.wall - (start.offset ?? 0)
    ? undefined
    : `The range ends at ${rangeEnd}, which is not after its start, ${rangeStart}. Give a later end: it is excluded.`;
}
