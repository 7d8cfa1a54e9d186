import type { Registered } from '@wellhead/protocol/internal';
import { SeriesError } from '@wellhead/series';
import { Zone } from '@wellhead/series/calendar';
import type { TimedRow } from '../builders/kinds.js';

/** What the warnings know of a curve that has rows in the result. */
export interface SeenCurve {
  readonly firstRow: TimedRow;
  readonly hasValue: boolean;
  /** Null if neither the answer nor the client's cache has it. */
  readonly entry: Registered | null;
}

/**
 * Null for a zone that this runtime does not know. The server may know it, so that must not fail
 * the query.
 */
export function zoneOrNull(name: string): Zone | null {
  try {
    return Zone.of(name);
  } catch (error) {
    if (error instanceof SeriesError) return null;
    throw error;
  }
}
