import { ROUTES } from '@wellhead/protocol/internal/server';
import { distance } from 'fastest-levenshtein';
import { Refusal } from '../engine/refusal.js';
import { routingPath, withoutService } from './request-path.js';

interface Address {
  readonly method: string;
  readonly path: string;
}

const LONGEST_PATH = 300;
const DEEPEST_TENANT = 3;
/** Between routes that are equally near, the hint names the one whose method comes first here. */
const METHODS = ['GET', 'POST', 'PUT', 'DELETE'];

/** The route that a request most likely meant, as `METHOD path`. */
function nearestRoute(request: Address): string {
  const segments = request.path.slice(0, LONGEST_PATH).split('/').filter(Boolean);
  // When the service's prefix is misspelt, nothing marks the end of the tenant.
  const readings = segments.slice(0, DEEPEST_TENANT + 1).map((_, skip) => segments.slice(skip));
  const editsTo = (path: string): number =>
    Math.min(...[segments, ...readings].map((reading) => editsBetween(reading, path)));
  // A forgotten prefix is one mistake, however long it is.
  const costOf = ({ method, path }: Address): number =>
    Math.min(editsTo(path), editsTo(withoutService(path)) === 0 ? 1 : Infinity) +
    (method === request.method ? 0 : 0.5) +
    METHODS.indexOf(method) / 10;
  const nearest = Object.values(ROUTES)
    .map((route) => ({ ...route, cost: costOf(route) }))
    .reduce((best, route) => (route.cost < best.cost ? route : best));
  return `${nearest.method} ${nearest.path.replace(/[:*](\w+)/g, '{$1}')}`;
}

/** The edit distance from a path to a pattern. A parameter matches any segment, but `:id` only digits. */
function editsBetween(segments: readonly string[], pattern: string): number {
  const filled = pattern.split('/').map((part, index) => {
    const given = segments[index] ?? '?';
    if (part.startsWith('*')) return segments.slice(index).join('/') || '?';
    if (part === ':id') return /^\d+$/.test(given) ? given : '?';
    return part.startsWith(':') ? given : part.toLowerCase();
  });
  return distance(segments.join('/'), filled.join('/'));
}

/** Refuses a request that no route answers, and names the nearest route. */
export function refuseUnknownRoute({ method, url }: Request): never {
  const path = routingPath(url);
  throw new Refusal(
    'not-found',
    `There is no route ${method} ${new URL(url).pathname}. The nearest is ${nearestRoute({ method, path })}.`,
  );
}
