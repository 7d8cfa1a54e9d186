import type { SampleStatus } from '@wellhead/series';
import * as z from 'zod/mini';
import { list } from '../codec/list.js';
import type { Schema } from '../codec/schema.js';
import { freeText, instant, listOf, time } from '../codec/values.js';
import { exactObject } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { type CurveKey, curveKey } from '../registry/names.js';

/**
 * A change to one stored point. A field that is left out stays, and null clears it. A cleared value
 * is a stored null.
 */
export interface RecordUpdate<Time = string> {
  readonly id: CurveKey;
  /** The start of the period or record. On a sub-daily curve it needs Z or an offset. */
  readonly validTime: Time;
  /** Needed for a forecast. */
  readonly version?: Time;
  readonly value?: number | null;
  /** Only the records of an irregular curve have one. */
  readonly status?: SampleStatus | null;
  /** Who makes this change, in place of the request's `changedBy`. */
  readonly changedBy?: string;
  readonly annotation?: string | null;
  /** The whole new set. Order and repeats do not count. */
  readonly tags?: readonly string[] | null;
}

/**
 * A change to the point that a row's `valueId` names. It is refused once the point has changed. So
 * is the retry of an update whose answer was lost.
 */
export interface RevisionUpdate extends Omit<RecordUpdate, 'id' | 'validTime' | 'version'> {
  readonly valueId: string;
}

/** Changes to make at once, with who makes them and why. `RevisionUpdate` as `Other` allows a `valueId`. */
export interface RecordUpdates<Time = string, Other extends RevisionUpdate = never> {
  readonly records: readonly (RecordUpdate<Time> | Other)[];
  readonly changedBy?: string;
  readonly reason?: string;
}

/** What became of each record, by its index in `records`. */
export interface UpdateOutcome {
  readonly updated: readonly number[];
  /** The records that would have changed nothing. */
  readonly skipped: readonly number[];
}

/** Which of a curve's old values to delete from its history. */
export interface Pruning<Time = string> {
  readonly id: CurveKey;
  /** Values that were replaced or deleted before this instant are dropped. */
  readonly before: Time;
}

/** What a pruning did. */
export interface PruneOutcome {
  /** How many old values, notes and deletions were dropped. */
  readonly removed: number;
  /** The earliest instant that the curve can still be read as of. */
  readonly prunedBefore: string;
}

/** A record that names no point is refused here, so that a list of them is not read to its end. */
const record = exactObject<Partial<RecordUpdate & RevisionUpdate>>(() => ({
  valueId: z.optional(z.string()),
  id: z.optional(curveKey),
  validTime: z.optional(time),
  status: z.nullish(z.string()) as Schema<SampleStatus | null | undefined>,
  changedBy: z.optional(freeText(250)),
  version: z.optional(time),
  value: z.nullish(z.number()),
  annotation: z.nullish(freeText(10_000)),
  tags: z.nullish(list(freeText(250)).check(z.maxLength(100))),
})).check(
  z.refine(
    ({ valueId, id, validTime }) => (valueId ?? id ?? validTime) !== undefined,
    'Give either id and validTime, or valueId.',
  ),
);

/** The route that changes or annotates stored points. */
export const updateRecords: Endpoint<
  { body: RecordUpdates<string, RevisionUpdate> },
  UpdateOutcome
> = endpoint({
  method: 'POST',
  path: 'wellhead/v1/history/records',
  safeToRepeat: true,
  body: exactObject<RecordUpdates<string, RevisionUpdate>>(() => ({
    records: listOf(record as Schema<RecordUpdate | RevisionUpdate>),
    changedBy: z.optional(freeText(250)),
    reason: z.optional(freeText(10_000)),
  })),
  response: z.object({ updated: listOf(z.int()), skipped: listOf(z.int()) }),
});

/** The route that forgets a curve's old values. */
export const pruneHistory: Endpoint<{ body: Pruning }, PruneOutcome> = endpoint({
  method: 'POST',
  path: 'wellhead/v1/history/prune',
  safeToRepeat: true,
  body: exactObject<Pruning>(() => ({ id: curveKey, before: instant })),
  response: z.object({ removed: z.int(), prunedBefore: instant }),
});
