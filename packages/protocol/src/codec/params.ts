import * as z from 'zod/mini';
import type { Schema } from './schema.js';
import { asBoolean, asNumber } from './url.js';
import { described } from './wire-form.js';

type Reader = (text: string) => unknown;

/** The texts that a URL gives for one parameter. */
const occurrences = z.optional(z.array(z.string()));

/** A parameter with one value. If a URL repeats it, the last one counts. */
export function textParam<Value>(inner: Schema<Value>, read: Reader = String): Schema<Value> {
  const codec = z.codec(occurrences, inner, {
    decode: (texts) => (texts?.length ? read(texts.at(-1) ?? '') : undefined),
    encode: (value) => [String(value)],
  });
  return described(codec, { like: inner });
}

export function numberParam(inner: Schema<number>): Schema<number> {
  return textParam(inner, asNumber);
}

export function booleanParam(): Schema<boolean> {
  return textParam(z.boolean(), asBoolean);
}

/** Written by repeating the parameter, so an item can hold a comma. */
export function listParam<Item>(
  list: Schema<readonly Item[]>,
  read: Reader = String,
): Schema<readonly Item[]> {
  const codec = z.codec(occurrences, list, {
    decode: (texts) => texts?.map((text) => read(text)),
    encode: (items) => (items as readonly unknown[]).map(String),
  });
  return described(codec, { like: list });
}
