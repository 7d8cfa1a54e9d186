import * as z from 'zod/mini';
import type { Schema } from './schema.js';
import { isRecord } from './value-checks.js';
import { described } from './wire-form.js';

/** A schema for each field of `Value`, optional ones included. */
export type Fields<Value> = { readonly [Key in keyof Value]-?: Schema<Value[Key]> };
type WireNames<Value> = { readonly [Key in keyof Value]?: string };

/** A JSON object: PascalCase keys unless `names` says otherwise, and no nulls. */
export function wireObject<Value>(
  fields: Fields<Value>,
  names: WireNames<Value> = {},
): Schema<Value> {
  return renamed(
    fields,
    (key) => names[key] ?? key.charAt(0).toUpperCase() + key.slice(1),
    fieldOf,
  );
}

/** The parameters of a URL, which keep their camelCase names unless `names` says otherwise. */
export function wireParams<Value>(
  fields: Fields<Value>,
  names: WireNames<Value> = {},
): Schema<Value> {
  return renamed(
    fields,
    (key) => names[key] ?? key,
    (params, name) => params[name],
  );
}

/** Reads a property in any letter case, since servers and SDKs differ in it. Null counts as absent. */
export function fieldOf(object: Readonly<Record<string, unknown>>, name: string): unknown {
  if (Object.hasOwn(object, name)) return object[name] ?? undefined;
  const wanted = name.toLowerCase();
  const key = Object.keys(object).find((candidate) => candidate.toLowerCase() === wanted);
  return key === undefined ? undefined : (object[key] ?? undefined);
}

function renamed<Value>(
  fields: Fields<Value>,
  wireName: (key: keyof Value & string) => string,
  read: typeof fieldOf,
): Schema<Value> {
  const pairs = (Object.keys(fields) as (keyof Value & string)[]).map(
    (key) => [key, wireName(key)] as const,
  );
  const present = (entries: (readonly [string, unknown])[]): Record<string, unknown> =>
    Object.fromEntries(entries.filter(([, value]) => value !== undefined));

  const codec = z.codec(z.unknown(), z.object(fields as Record<string, Schema<unknown>>), {
    decode: (wire) =>
      isRecord(wire)
        ? present(pairs.map(([key, name]) => [key, read(wire, name)]))
        : (wire as never),
    encode: (value) => present(pairs.map(([key, name]) => [name, value[key]])),
  }) as Schema<unknown> as Schema<Value>;
  const properties = Object.fromEntries(pairs.map(([key, name]) => [name, fields[key]]));
  return described(codec, { type: 'object', properties });
}
