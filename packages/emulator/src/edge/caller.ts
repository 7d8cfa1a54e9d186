import { timingSafeEqual } from 'hono/utils/buffer';
import { Refusal } from '../engine/refusal.js';
import { baseUrlOf, splitPath } from './request-path.js';

/** Who sent a request. */
export interface Caller {
  /** The name of the tenant that the URL addresses. */
  readonly tenant: string;
  /** The URL up to the service's prefix, with no final slash. */
  readonly baseUrl: string;
  /** The API key that let the caller in. Absent if none was needed. Never log it. */
  readonly apiKey?: string;
  readonly sdk: Sender;
}

export function keyOf({ headers }: Request): string | undefined {
  return headers.get('X-Api-Key') ?? /^Bearer (.+)$/i.exec(headers.get('Authorization') ?? '')?.[1];
}

/** Lets in a request that holds one of the keys, as `X-Api-Key` or as a bearer token. With no keys, it lets in all. */
export async function authenticate(request: Request, keys: readonly string[]): Promise<Caller> {
  const given = keyOf(request);
  const matches = await Promise.all(keys.map((key) => timingSafeEqual(key, given ?? '')));
  const apiKey = keys[matches.indexOf(true)];
  if (keys.length > 0 && apiKey === undefined)
    throw new Refusal(
      'unauthorized',
      `${given ? 'This API key is not known' : 'The request has no API key'}. Send the server's key in the header X-Api-Key.`,
    );
  const { url } = request;
  return { tenant: splitPath(url).tenant, baseUrl: baseUrlOf(url), apiKey, sdk: senderOf(request) };
}

/** The official SDK that sent a request, or our own client, as far as the request says. */
export type Sender = 'c#' | 'python' | 'js' | 'matlab' | 'wellhead' | 'unknown';

export function senderOf(request: Request): Sender {
  const agent = request.headers.get('X-Artesian-Agent') ?? '';
  // Not anchored, since Python's header opens with a stray quote.
  const sdk = /ArtesianSDK-(C#|Python|JS|Matlab)(?!\w)/i.exec(agent)?.[1];
  if (sdk) return sdk.toLowerCase() as Sender;
  return /wellhead/i.test(agent) ? 'wellhead' : 'unknown';
}
