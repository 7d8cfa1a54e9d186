import * as z from 'zod/mini';
import { textParam } from '../codec/params.js';
import type { Schema } from '../codec/schema.js';
import { eTag, instant, positiveInteger } from '../codec/values.js';
import { named } from '../codec/wire-form.js';
import { wireObject, wireParams } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { idParam, noIdYet } from '../registry/names.js';
import { type Page, type Paging, pageOf, pagingFields } from '../registry/page.js';

/** The limits and description of a new API key. */
export interface ApiKeyInput {
  /** Absent or 0: the service gives the id. */
  readonly id?: number;
  readonly eTag?: string;
  /**
   * How many requests it may make in a day, which in the emulator is a UTC day. Default: no limit.
   *
   * Each request that is let in counts, and the rest get 429. The count is kept in the database, so
   * servers share it and a restart keeps it, at the cost of a write for each request.
   */
  readonly usagePerDay?: number;
  /** The instant from which it is refused, as ISO text with an offset. Default: never. */
  readonly expiresAt?: string;
  readonly description?: string;
}

/** An API key that the service has created. */
export interface ApiKey extends ApiKeyInput {
  readonly id: number;
  /** The user that it belongs to. The emulator has no users, and always gives `wellhead`. */
  readonly userId?: string;
  /**
   * The secret, which a client takes as `apiKey`. The emulator's are `whk_`, the id, `_` and 160
   * random bits in hex.
   */
  readonly key: string;
  readonly createdAt: string;
}

const optionalText = z.optional(z.string());

export const apiKey: Schema<ApiKey> = named(
  'ApiKey',
  wireObject<ApiKey>(() => ({
    id: z.int(),
    eTag: optionalText,
    usagePerDay: z.optional(z.int()),
    expiresAt: optionalText,
    description: optionalText,
    userId: optionalText,
    key: z.string(),
    createdAt: z.string(),
  })),
);

export const textFilter: Schema<string> = textParam(z.string().check(z.minLength(1)));

const KEYS = 'v2.1/apikey/entity';
const ONE = { path: `${KEYS}/:id`, params: idParam };
export const FIND = { method: 'GET', path: KEYS } as const;

/** The route that creates an API key. */
export const createApiKey: Endpoint<{ body: ApiKeyInput }, ApiKey> = endpoint({
  method: 'POST',
  path: KEYS,
  body: named(
    'ApiKeyInput',
    wireObject<ApiKeyInput>(() => ({
      id: noIdYet,
      eTag: z.optional(eTag),
      usagePerDay: z.optional(positiveInteger),
      expiresAt: z.optional(instant),
      description: z.optional(z.string().check(z.maxLength(1000))),
    })),
  ),
  response: apiKey,
});

/** The route that reads an API key. */
export const readApiKeyById: Endpoint<{ id: number }, ApiKey> = endpoint({
  method: 'GET',
  ...ONE,
  response: apiKey,
});

/** The route that deletes an API key. */
export const deleteApiKey: Endpoint<{ id: number }, void> = endpoint({
  method: 'DELETE',
  ...ONE,
});

// A client's two views of one route. The table of routes has `findApiKeys` for both.

/** The route that finds an API key's record by the key itself. */
export const readApiKeyByKey: Endpoint<{ key: string }, ApiKey> = endpoint({
  ...FIND,
  params: wireParams<{ key: string }>(() => ({ key: textFilter })),
  response: apiKey,
});

/** The route that lists API keys, or those of one user. */
export const readApiKeys: Endpoint<Paging & { userId?: string }, Page<ApiKey>> = endpoint({
  ...FIND,
  params: wireParams<Paging & { userId?: string }>(() => ({
    ...pagingFields,
    userId: z.optional(textFilter),
  })),
  response: pageOf(apiKey),
});
