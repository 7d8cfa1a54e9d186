import * as z from 'zod/mini';
import { textParam } from '../codec/params.js';
import { formatted, listOf } from '../codec/values.js';
import { wireParams } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { flag, writeBody } from './envelope.js';
import {
  entry,
  kind,
  OVERRIDE,
  type OverrideEntry,
  type OverrideKind,
} from './override-entries.js';
import { findPayloadFault, type Upsert, upsertFields } from './upsert.js';

/** Values that correct a curve. They are stored apart from its original data, which stay as they are. */
export interface OverrideUpsert extends Upsert {
  readonly kind: OverrideKind;
  /**
   * The entry to merge the values into. By default they make a new one. The curve, kind and version
   * or product must be the entry's. Its comment stays unless a new one is given.
   */
  readonly overrideId?: string;
  /**
   * Cuts back the overlapping entries of the same kind, for good. By default an overlap is a
   * conflict. An entry with values left on both sides is split, and its later part gets a new id.
   */
  readonly replaceExisting?: boolean;
  /** Why the correction was made, in up to 4,000 characters. */
  readonly comment?: string;
}

const guid = formatted('uuid', (text) =>
  /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text) && /[^0-]/.test(text)
    ? undefined
    : "Give an entry's id, which is a GUID and never all zeros.",
);

/** The route that writes an override or a fallback. */
export const upsertOverride: Endpoint<{ body: OverrideUpsert }, readonly OverrideEntry[]> =
  endpoint({
    method: 'POST',
    path: `${OVERRIDE}/upsertdata`,
    body: writeBody<OverrideUpsert>(
      () => ({
        ...upsertFields(),
        kind,
        overrideId: z.optional(guid),
        replaceExisting: flag,
        comment: z.optional(z.string().check(z.maxLength(4000))),
      }),
      (write) =>
        write.upsertMode === 'Replace'
          ? 'A correction cannot have the upsertMode Replace. To replace other corrections, set replaceExisting.'
          : findPayloadFault(write),
    ),
    response: listOf(entry),
  });

/** The route that deletes an override or a fallback. */
export const deleteOverride: Endpoint<{ overrideId: string }, void> = endpoint({
  method: 'POST',
  path: `${OVERRIDE}/:overrideId/deletedata`,
  safeToRepeat: true,
  params: wireParams<{ overrideId: string }>(() => ({ overrideId: textParam(guid) })),
});
