import * as z from 'zod/mini';
import { listOf } from '../codec/values.js';
import { wireObject } from '../codec/wire-object.js';
import { type Upsert, upsertBody } from '../data/upsert.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { type MarketDataInput, newEntry } from '../registry/market-data.js';

export interface Upserts {
  /**
   * The curves to register first. One that exists is left as it is, and must have the same type,
   * granularity, zone and unit.
   */
  readonly curves: readonly MarketDataInput[];
  readonly upserts: readonly Upsert[];
}

export interface Registered {
  /** The id of each of `curves`. */
  readonly ids: readonly number[];
}

/** Registers curves of any type and writes to them, all or none. It never answers 404. */
export const upsertTogether: Endpoint<{ body: Upserts }, Registered> = endpoint({
  method: 'POST',
  path: 'wellhead/v1/upserts',
  safeToRepeat: true,
  body: wireObject<Upserts>(() => ({ curves: listOf(newEntry), upserts: listOf(upsertBody) })),
  response: wireObject<Registered>(() => ({ ids: listOf(z.int()) })),
});
