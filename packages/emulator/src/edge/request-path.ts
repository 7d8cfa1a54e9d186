import { quote } from '@wellhead/protocol';
import { Refusal } from '../engine/refusal.js';

// Whole prefixes are matched, so that a tenant can be called `query` or `wellhead`.
const SERVICE =
  /(?:^|\/)(query\/v1\.0|v2\.1|v2\.2-beta|gmepublicoffer\/v[12]\.0|wellhead\/v1)(?=\/|$)/i;
const LONGEST_TENANT = 200;

interface RequestPath {
  readonly tenant: string;
  /** From the service's prefix on, decoded. */
  readonly segments: readonly string[];
}

/** A URL, with its path cut where the service's prefix begins. */
interface CutUrl {
  readonly url: string;
  readonly origin: string;
  readonly prefix: string;
  readonly route: string;
}

let latest: CutUrl | undefined;

/** Matches the URLs below `base` that have one of the service's prefixes, in any case. */
export function serviceUrlPattern(base: string): RegExp {
  const start = base.replace(/\/$/, '').replace(/[^\w/]/g, '\\$&');
  return new RegExp(`^${start}(?:/.*)?${SERVICE.source.replaceAll('\\/', '/+')}`, 'i');
}

/** The path that routes are matched against: no tenant, no empty segments, lower case, one GME version. */
export function routingPath(url: string): string {
  const route = cutAtService(url).route.toLowerCase();
  return `/${route.replace(/^gmepublicoffer\/v1\.0/, 'gmepublicoffer/v2.0')}`;
}

export function splitPath(url: string): RequestPath {
  const { prefix, route } = cutAtService(url);
  return {
    tenant: tenantNamed(decodeSegment(prefix)),
    segments: route.split('/').map(decodeSegment),
  };
}

/** A URL up to the service's prefix, with no final slash. */
export function baseUrlOf(url: string): string {
  const { origin, prefix } = cutAtService(url);
  return [origin, prefix].filter(Boolean).join('/');
}

/** `null` for a path that `splitPath` refuses. */
export function trySplitPath(url: string): RequestPath | null {
  try {
    return splitPath(url);
  } catch {
    return null;
  }
}

/** The tenant of a base URL with this path. As in a URL, `/a//b/` is the tenant `a/b`. */
export function tenantAt(path: string): string {
  const name = tenantNamed(tidySlashes(tenantNamed(path)));
  if (SERVICE.test(name) || /(^|\/)\.\.?(\/|$)|:\/\//.test(path))
    throw new Refusal(
      'invalid',
      `${quote(path)} cannot be a tenant, since no base URL addresses it. Give only the path before the service's prefix, such as "acme".`,
    );
  return name;
}

/** A route's path after the service's prefix. */
export function withoutService(path: string): string {
  return tidySlashes(path.replace(SERVICE, ''));
}

function tenantNamed(name: string): string {
  if (typeof name !== 'string' || name.length > LONGEST_TENANT || /\p{Cc}/u.test(name))
    throw new Refusal(
      'invalid',
      `${quote(name)} cannot be a tenant. Give at most ${LONGEST_TENANT} characters, and no control characters.`,
    );
  return name || 'default';
}

/** The latest URL is kept, because each step of a request asks for it. */
function cutAtService(url: string): CutUrl {
  if (latest?.url === url) return latest;
  const { origin, pathname } = new URL(url);
  const path = tidySlashes(pathname);
  const start = SERVICE.exec(path)?.index ?? 0;
  const route = path.slice(start === 0 ? 0 : start + 1);
  latest = { url, origin, prefix: path.slice(0, start), route };
  return latest;
}

function tidySlashes(path: string): string {
  return path.split('/').filter(Boolean).join('/');
}

export function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    throw new Refusal('invalid', `${quote(segment)} in the path is badly escaped. Write % as %25.`);
  }
}
