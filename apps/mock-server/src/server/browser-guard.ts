import { PROBLEM_TYPE, quote } from '@wellhead/protocol';
import { ANY_ORIGIN, isLocalName, isLoopback, parseOrigin } from './addresses.js';
import type { Handler } from './listen.js';
import type { Settings } from './server-options.js';

const READING_METHODS = new Set(['GET', 'HEAD']);
const PREFLIGHT_SECONDS = 600;

/**
 * Keeps other sites' pages away from a service. Checking the Host stops a page whose own name has
 * been pointed at this machine, and checking the Origin stops the writes that need no preflight.
 */
export function guardFromBrowsers(
  service: Handler,
  { host, allowOrigin }: Pick<Settings, 'host' | 'allowOrigin'>,
): Handler {
  const isPrivate = isLoopback(host);
  const namedHosts = new Set(allowOrigin.flatMap((origin) => parseOrigin(origin)?.hostname ?? []));

  function isKnownHost(name: string): boolean {
    const hostname = parseOrigin(`http://${name}`)?.hostname;
    return hostname !== undefined && (isLocalName(hostname) || namedHosts.has(hostname));
  }

  function isAllowed(text: string, ownHost: string): boolean {
    if (allowOrigin.includes(ANY_ORIGIN)) return true;
    const { origin, hostname } = parseOrigin(text) ?? {};
    if (origin === undefined || hostname === undefined) return false;
    if (allowOrigin.includes(origin)) return true;
    // Beyond loopback the server has names that it cannot know, and a key guards it.
    const isOwn = !isPrivate && origin.endsWith(`://${ownHost}`);
    return /^https?:/.test(origin) && (isOwn || isLocalName(hostname));
  }

  async function answer(request: Request): Promise<Response> {
    const { method, headers } = request;
    // These differ if the request line holds a whole URL.
    const ownHost = new URL(request.url).host;
    const foreign = [headers.get('Host') ?? ownHost, ownHost].find((name) => !isKnownHost(name));
    if (isPrivate && foreign !== undefined)
      return forbidden(
        `The Host ${quote(foreign)} is not this machine. Use localhost or 127.0.0.1, or name its origin with --allow-origin.`,
      );

    const origin = headers.get('Origin');
    if (origin === null) return service(request);
    if (!isAllowed(origin, ownHost))
      return READING_METHODS.has(method)
        ? service(request)
        : forbidden(
            `Pages from ${quote(origin)} may not use this server. Name their origin with --allow-origin.`,
          );

    const isPreflight = method === 'OPTIONS' && headers.has('Access-Control-Request-Method');
    const response = isPreflight ? preflight(headers) : await service(request);
    response.headers.set('Access-Control-Allow-Origin', origin);
    // Clients read Retry-After and Date, which a browser would hide.
    response.headers.set('Access-Control-Expose-Headers', '*');
    return response;
  }

  return async (request) => {
    const response = await answer(request);
    response.headers.append('Vary', 'Origin');
    // Answers repeat users' text, so a browser must never take one for a page or a script.
    response.headers.set('X-Content-Type-Options', 'nosniff');
    return response;
  };
}

/** A preflight never carries the API key, so it is answered here. */
function preflight(asked: Headers): Response {
  const headers = new Headers({
    'Access-Control-Allow-Methods': 'GET, HEAD, POST, PUT, DELETE',
    'Access-Control-Max-Age': String(PREFLIGHT_SECONDS),
    Vary: 'Access-Control-Request-Headers',
  });
  const names = asked.get('Access-Control-Request-Headers');
  if (names) headers.set('Access-Control-Allow-Headers', names);
  if (asked.has('Access-Control-Request-Private-Network'))
    headers.set('Access-Control-Allow-Private-Network', 'true');
  return new Response(null, { status: 204, headers });
}

function forbidden(detail: string): Response {
  return Response.json(
    { type: 'about:blank', title: 'Forbidden', status: 403, detail },
    { status: 403, headers: { 'Content-Type': PROBLEM_TYPE } },
  );
}
