import type { MiddlewareHandler } from 'hono';
import { timingSafeEqual } from 'hono/utils/buffer';
import { Refusal } from '../engine/refusal.js';

export function keyOf({ headers }: Request): string | undefined {
  return headers.get('X-Api-Key') ?? /^Bearer (.+)$/i.exec(headers.get('Authorization') ?? '')?.[1];
}

/** Lets in requests that hold one of the keys, as `X-Api-Key` or as a bearer token. */
export function requireApiKey(keys: readonly string[]): MiddlewareHandler {
  return async ({ req }, next) => {
    if (keys.length === 0) return next();
    const given = keyOf(req.raw);
    const matches = await Promise.all(keys.map((key) => timingSafeEqual(key, given ?? '')));
    if (matches.includes(true)) return next();
    throw new Refusal(
      'unauthorized',
      `${given ? 'This API key is not known' : 'The request has no API key'}. Send the server's key in the header X-Api-Key.`,
    );
  };
}
