import type * as z from 'zod/mini';
import { findStrayKey, isRecord } from './codec/records.js';
import type { Route } from './endpoint.js';
import { quote } from './protocol-error.js';

type Shape = Readonly<Record<string, z.core.$ZodType>>;

/**
 * The field names, as the code spells them, of a route's parameters, body or answer. `path` leads
 * to a nested object, through lists too: `knownFields(upsertOffers, 'body', 'gmePublicOffer')`
 * gives the fields of one group of offers.
 */
export function knownFields(
  route: Route<unknown>,
  message: 'params' | 'body' | 'response',
  ...path: readonly string[]
): string[] {
  const root = shapeOf(route.definition?.[message]);
  const shape = path.reduce((outer, field) => shapeOf(outer?.[field]), root);
  if (!shape)
    throw new TypeError(`${route.path} has no object at ${[message, ...path].join('.')}.`);
  return Object.keys(shape);
}

function shapeOf(schema: unknown): Shape | undefined {
  const def = (schema as z.core.$ZodTypes | undefined)?._zod?.def;
  if (!def) return undefined;
  if (def.type === 'object') return def.shape;
  if (def.type === 'lazy') return shapeOf((schema as z.core.$ZodLazy)._zod.innerType);
  if (def.type === 'pipe') return shapeOf(def.in) ?? shapeOf(def.out);
  if (def.type === 'array') return shapeOf(def.element);
  return 'innerType' in def ? shapeOf(def.innerType) : undefined;
}

/**
 * An error message if `given` is not an object, or has a field that is not `known`. Encoding drops
 * unknown fields, so without this check a misspelt unit, price or filter would be lost in silence.
 * The `ignored` fields are allowed too, but the message does not offer them.
 * @internal
 */
export function findFieldsFault(
  given: unknown,
  subject: string,
  known: readonly string[],
  ignored: readonly string[] = [],
): string | undefined {
  if (!isRecord(given))
    return `${subject} is ${quote(given)}. Give an object with: ${known.join(', ')}.`;
  const stray = findStrayKey(given, [...known, ...ignored]);
  if (stray === undefined) return undefined;
  return `${subject} has no field ${quote(stray)}. Use: ${known.join(', ')}.`;
}
