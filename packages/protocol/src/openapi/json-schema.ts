import * as z from 'zod/mini';
import { type WireType, wireFormOf } from '../codec/wire-form.js';

/** A JSON Schema of the 2020-12 draft, with wire names, and with no references. */
export interface JsonSchema {
  readonly type?: string | readonly string[];
  readonly title?: string;
  readonly format?: string;
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly required?: readonly string[];
  readonly items?: JsonSchema;
  readonly oneOf?: readonly JsonSchema[];
  /** The number that a client may send in place of each member of an enum. */
  readonly 'x-enum-numbers'?: Readonly<Record<string, number>>;
  readonly [keyword: string]: unknown;
}

/** What a value looks like on the wire. */
export function toJsonSchema(type: WireType): JsonSchema {
  const form = isZod(type) ? wireFormOf(type) : type;
  const { like, likeDecoded, properties, required = [], items, oneOf, ...keywords } = form;
  const isWrittenOut = like || likeDecoded || oneOf || form.type;
  return {
    ...(isZod(type) && !isWrittenOut && fromZod(type)),
    ...(like && toJsonSchema(like)),
    ...(likeDecoded && convertWithZod(likeDecoded, 'output')),
    ...keywords,
    ...(properties && objectKeywords(properties, required)),
    ...(items && { items: toJsonSchema(items) }),
    ...(oneOf && { oneOf: oneOf.map(toJsonSchema) }),
  };
}

function objectKeywords(
  properties: Readonly<Record<string, WireType>>,
  alsoRequired: readonly string[],
): JsonSchema {
  const entries = Object.entries(properties);
  const required = entries
    .filter(([name, type]) => alsoRequired.includes(name) || isRequiredByZod(type))
    .map(([name]) => name);
  return {
    properties: Object.fromEntries(entries.map(([name, type]) => [name, toJsonSchema(type)])),
    ...(required.length > 0 && { required }),
  };
}

/** zod's converter would miss the wire forms inside a container, so containers are opened here. */
function fromZod(schema: z.core.$ZodType): JsonSchema {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  switch (def.type) {
    case 'optional':
    case 'default':
      return toJsonSchema(def.innerType);
    case 'nullable':
      return { oneOf: [toJsonSchema(def.innerType), { type: 'null' }] };
    case 'pipe':
      return toJsonSchema(def.in);
    case 'union':
      return { oneOf: def.options.map(toJsonSchema) };
    case 'object':
      return { type: 'object', ...objectKeywords(def.shape, []) };
    case 'array':
      return { ...convertWithZod(schema, 'input'), items: toJsonSchema(def.element) };
    default:
      return convertWithZod(schema, 'input');
  }
}

function convertWithZod(schema: z.core.$ZodType, io: 'input' | 'output'): JsonSchema {
  const { $schema, ...keywords } = z.toJSONSchema(schema, {
    io,
    unrepresentable: 'any',
    override: ({ jsonSchema }) => {
      // zod gives every integer these bounds, which tell a reader nothing.
      if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
    },
  });
  return keywords as JsonSchema;
}

function isRequiredByZod(type: WireType): boolean {
  return isZod(type) && !['optional', 'default'].includes(type._zod.def.type);
}

function isZod(type: WireType): type is z.core.$ZodType {
  return '_zod' in type;
}
