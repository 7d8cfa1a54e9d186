import { isRecord } from '@wellhead/protocol';
import { excerpt, toFailure } from '../answers/failure.js';
import type { OAuthOptions } from '../config/options.js';
import { ForbiddenError, InvalidResponseError } from '../errors/api-error.js';
import type { Answer, Transport } from '../transport/transport.js';
import { type AuthHeaders, bearer, type Credentials } from './auth-headers.js';
import { redactor } from './redact.js';

interface Grant {
  readonly auth: AuthHeaders;
  readonly renewAt: number;
}

const RENEWAL_MARGIN_MS = 30_000;

/**
 * Fetches a bearer token and keeps it until it expires. Concurrent calls share one token request.
 */
export function oauthCredentials(
  oauth: OAuthOptions,
  transport: Transport,
  now: () => number,
): Credentials {
  let grant: Grant | undefined;
  let renewal: Promise<Grant> | undefined;

  async function renew(): Promise<Grant> {
    try {
      const askedAt = now();
      const { token, lifetimeMs } = await requestToken(oauth, transport);
      const margin = Math.min(RENEWAL_MARGIN_MS, lifetimeMs / 2);
      grant = { auth: bearer(token), renewAt: askedAt + lifetimeMs - margin };
      return grant;
    } finally {
      renewal = undefined;
    }
  }

  return async (refused) => {
    // A late 401 for an older token must not throw away the one that has replaced it.
    if (grant && (grant.auth === refused || now() >= grant.renewAt)) grant = undefined;
    if (grant) return grant.auth;
    renewal ??= renew();
    return (await renewal).auth;
  };
}

async function requestToken(
  { tokenUrl, clientId, clientSecret, audience, scope }: OAuthOptions,
  transport: Transport,
): Promise<{ token: string; lifetimeMs: number }> {
  const form = new URLSearchParams({
    grant_type: 'client_credentials',
    client_id: clientId,
    client_secret: clientSecret,
    ...(audience && { audience }),
    ...(scope && { scope }),
  });
  const answer = await transport.send({
    method: 'POST',
    url: tokenUrl,
    headers: { Accept: 'application/json', 'Content-Type': 'application/x-www-form-urlencoded' },
    body: form.toString(),
    redact: redactor({ 'client secret': clientSecret }),
  });
  return readToken(answer);
}

function readToken(answer: Answer): { token: string; lifetimeMs: number } {
  const { request, status } = answer;
  if (status === 400 || status === 401) {
    throw new ForbiddenError(
      `${request.url} refused the client credentials: ${excerpt(answer)}. Check the oauth option.`,
      { request, status },
    );
  }
  if (status !== 200) throw toFailure(answer);
  const { access_token: token, expires_in: seconds } = parseObject(answer.text);
  // Without a lifetime, a token is kept until the service refuses it.
  const lifetimeMs = Number(seconds) > 0 ? Number(seconds) * 1000 : Number.POSITIVE_INFINITY;
  if (typeof token === 'string' && /^[!-~]+$/.test(token)) return { token, lifetimeMs };
  // The body is not shown, since it may hold a token after all.
  throw new InvalidResponseError(
    `The answer of ${request.url} holds no access_token. Check oauth.tokenUrl.`,
    { request, status },
  );
}

function parseObject(text: string): Record<string, unknown> {
  try {
    const body: unknown = JSON.parse(text);
    return isRecord(body) ? body : {};
  } catch {
    return {};
  }
}
