import type { RouteDefinition } from '@wellhead/protocol/internal';
import { getOrAdd } from '../engine/get-or-add.js';
import { paramNames } from './param-quirks.js';
import { paramSchemasOf } from './repair-request.js';

/** What stands between two ampersands, and the `_` that official SDKs open a query string with. */
const FILLERS = ['', '_'];

const knownByRoute = new Map<RouteDefinition, readonly string[]>();

/** The parameters that a route reads from the query string. Those of its path are not among them. */
export function knownParams(row: RouteDefinition): readonly string[] {
  return getOrAdd(knownByRoute, row, () => findKnownParams(row));
}

function findKnownParams(row: RouteDefinition): string[] {
  const inPath = new Set([row.path, ...(row.pathShapes ?? [])].join('/').match(/(?<=[:*])\w+/g));
  return Object.entries(paramSchemasOf(row))
    .filter(([name, { format }]) => !inPath.has(name) || format === 'acl-path')
    .map(([name]) => name);
}

/** The names in a URL's query string that have no effect on this route. */
export function ignoredParams(url: string, row: RouteDefinition): string[] {
  if (!url.includes('?')) return [];
  const known = knownParams(row);
  return paramNames(new URL(url).search, known).filter(
    (name) => !FILLERS.includes(name) && !known.includes(name),
  );
}
