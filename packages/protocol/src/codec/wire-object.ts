import * as z from 'zod/mini';
import { quote } from '../protocol-error.js';
import { fieldOf, findStrayKey, isRecord } from './records.js';
import { rule, type Schema } from './schema.js';
import { described } from './wire-form.js';

/** A schema for each field of `Value`, optional ones included. */
export type Fields<Value> = { readonly [Key in keyof Value]-?: Schema<Value[Key]> };
type WireNames<Value> = { readonly [Key in keyof Value]?: string };

/**
 * A JSON object: PascalCase keys unless `names` says otherwise, and no nulls. `fields` is called at
 * first use, since a program needs few of the schemas, and building them all would slow its start.
 */
export function wireObject<Value>(
  fields: () => Fields<Value>,
  names: WireNames<Value> = {},
): Schema<Value> {
  return z.lazy(() =>
    renamed(fields(), (key) => names[key] ?? key.charAt(0).toUpperCase() + key.slice(1), fieldOf),
  );
}

/** The parameters of a URL, which keep their camelCase names unless `names` says otherwise. */
export function wireParams<Value>(
  fields: () => Fields<Value>,
  names: WireNames<Value> = {},
): Schema<Value> {
  return z.lazy(() =>
    renamed(
      fields(),
      (key) => names[key] ?? key,
      (params, name) => params[name],
    ),
  );
}

function renamed<Value>(
  fields: Fields<Value>,
  wireName: (key: keyof Value & string) => string,
  read: typeof fieldOf,
): Schema<Value> {
  const pairs = (Object.keys(fields) as (keyof Value & string)[]).map((key) => ({
    key,
    name: wireName(key),
  }));
  const codec = z.codec(z.unknown(), z.object(fields as Record<string, Schema<unknown>>), {
    decode: (wire) => {
      if (!isRecord(wire)) return wire as never;
      const value: Record<string, unknown> = {};
      for (const { key, name } of pairs) setIfPresent(value, key, read(wire, name));
      return value;
    },
    encode: (value) => {
      const wire: Record<string, unknown> = {};
      for (const { key, name } of pairs) setIfPresent(wire, name, value[key]);
      return wire;
    },
  }) as Schema<unknown> as Schema<Value>;
  const properties = Object.fromEntries(pairs.map(({ key, name }) => [name, fields[key]]));
  return described(codec, { type: 'object', properties });
}

function setIfPresent(object: Record<string, unknown>, key: string, value: unknown): void {
  if (value !== undefined) object[key] = value;
}

/**
 * A JSON object of Wellhead's own routes. Its keys are spelled as in the code, and both client and
 * server refuse an unknown one: a misspelt `asOf`, for example, would read the present.
 */
export function exactObject<Value>(fields: () => Fields<Value>): Schema<Value> {
  return z.lazy(() => closed(fields()));
}

function closed<Value>(fields: Fields<Value>): Schema<Value> {
  const known = Object.keys(fields);
  const hasOnlyKnownKeys = rule((value: unknown) => {
    const stray = isRecord(value) ? findStrayKey(value, known) : undefined;
    return stray === undefined
      ? undefined
      : `${quote(stray)} is not a known field. Choose from: ${known.join(', ')}.`;
  });
  const properties = fields as Record<string, Schema<unknown>>;
  // Encoding runs the pipe backwards, so the object must let unknown keys through to the check.
  const schema = z.pipe(z.unknown().check(hasOnlyKnownKeys), z.looseObject(properties));
  const form = { type: 'object', properties, additionalProperties: false };
  return described(schema, form) as Schema<unknown> as Schema<Value>;
}
