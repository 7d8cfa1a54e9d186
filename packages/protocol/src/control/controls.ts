import { END_WALL, FIRST_WALL, parseTime } from '@wellhead/series/calendar';
import * as z from 'zod/mini';
import type { Schema } from '../codec/schema.js';
import { instant } from '../codec/values.js';
import { described } from '../codec/wire-form.js';
import { exactObject } from '../codec/wire-object.js';
import { control, type Endpoint, endpoint, type Route } from '../endpoint.js';

/** Epoch milliseconds, or NaN if `value` is not an instant or a date. */
function instantOf(value: unknown): number {
  if (typeof value === 'number') return value;
  const time = parseTime(value as string);
  return !time || (time.hasClock && time.offset === null)
    ? Number.NaN
    : time.wall - (time.offset ?? 0);
}

const clockTime: Schema<number> = z.codec(
  z.custom<unknown>(
    (value) => instantOf(value) >= FIRST_WALL && instantOf(value) < END_WALL,
    'Give an ISO time with its offset, such as 2024-03-31T12:00:00Z, or epoch milliseconds, in the years 0001 to 9999.',
  ),
  z.number(),
  { decode: instantOf, encode: (milliseconds) => milliseconds },
);

const strictness = exactObject<{ strict: boolean }>(() => ({ strict: z.boolean() }));

export const readClock: Endpoint<unknown, { now: string }> = endpoint({
  method: 'GET',
  ...control('clock'),
  response: z.object({ now: instant }),
});

/** The route that stops the clock at a time. */
export const setClock: Route<{ body: { now: number } }> = endpoint({
  method: 'PUT',
  ...control('clock'),
  body: exactObject<{ now: number }>(() => ({
    now: described(clockTime, { type: ['string', 'number'] }),
  })),
});

/** The route that moves the clock, and stops it there. */
export const advanceClock: Route<{ body: { ms: number } }> = endpoint({
  method: 'POST',
  ...control('clock/advance'),
  body: exactObject<{ ms: number }>(() => ({ ms: z.number() })),
});

export const resetClock: Endpoint<unknown, void> = endpoint({
  method: 'DELETE',
  ...control('clock'),
});

export const readStrict: Endpoint<unknown, { strict: boolean }> = endpoint({
  method: 'GET',
  ...control('strict'),
  response: strictness,
});

/** The route that turns strict mode on or off. */
export const setStrict: Route<{ body: { strict: boolean } }> = endpoint({
  method: 'PUT',
  ...control('strict'),
  body: strictness,
});

export const resetTenant: Endpoint<unknown, void> = endpoint({
  method: 'POST',
  ...control('reset'),
});

export const readHealth: Endpoint<unknown, { status: 'ok' }> = endpoint({
  method: 'GET',
  ...control('health'),
  isPublic: true,
  response: z.object({ status: z.literal('ok') }),
});

export const readOpenApi: Endpoint<unknown, unknown> = endpoint({
  method: 'GET',
  ...control('openapi.json'),
  response: described(z.unknown(), { type: 'object' }),
});

export const clearRequestLog: Endpoint<unknown, void> = endpoint({
  method: 'DELETE',
  ...control('requests'),
});
