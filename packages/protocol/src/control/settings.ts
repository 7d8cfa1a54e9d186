import { END_WALL, FIRST_WALL, parseTime } from '@wellhead/series/calendar';
import * as z from 'zod/mini';
import type { Schema } from '../codec/schema.js';
import { endpoint, type Route } from '../endpoint.js';
import { plainObject } from './plain-object.js';

/** Epoch milliseconds, or NaN for what names no instant. */
function instantOf(value: unknown): number {
  if (typeof value === 'number') return value;
  const time = parseTime(value as string);
  return !time || (time.hasClock && time.offset === null)
    ? Number.NaN
    : time.wall - (time.offset ?? 0);
}

const instant: Schema<number> = z.codec(
  z.custom<unknown>(
    (value) => instantOf(value) >= FIRST_WALL && instantOf(value) < END_WALL,
    'Give an ISO time with its offset, such as 2024-03-31T12:00:00Z, or epoch milliseconds, in the years 0001 to 9999.',
  ),
  z.number(),
  { decode: instantOf, encode: (milliseconds) => milliseconds },
);

export const setClock: Route<{ body: { now: number } }> = endpoint({
  summary: 'Stop the clock at a time',
  method: 'PUT',
  path: 'wellhead/v1/clock',
  body: plainObject<{ now: number }>({ now: instant }),
});

export const advanceClock: Route<{ body: { ms: number } }> = endpoint({
  summary: 'Move the clock',
  method: 'POST',
  path: 'wellhead/v1/clock/advance',
  body: plainObject<{ ms: number }>({ ms: z.number() }),
});

export const setStrict: Route<{ body: { strict: boolean } }> = endpoint({
  summary: 'Turn strict mode on or off',
  method: 'PUT',
  path: 'wellhead/v1/strict',
  body: plainObject<{ strict: boolean }>({ strict: z.boolean() }),
});
