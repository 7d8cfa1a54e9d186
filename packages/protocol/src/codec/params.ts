import * as z from 'zod/mini';
import type { Schema } from './schema.js';

/** A URL's parameters. Any of them can be given more than once. */
export type Params = Readonly<Record<string, readonly string[]>>;

type Reader = (text: string) => unknown;

// Text that cannot be read stays text, so that the error shows it as it was sent.
const asNumber: Reader = (text) =>
  /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : text;
const asBoolean: Reader = (text) => (text === 'true' || text === 'false' ? text === 'true' : text);

export function textParam<Value>(inner: Schema<Value>, read: Reader = String): Schema<Value> {
  return z.codec(z.optional(z.array(z.string())), inner, {
    decode: (texts) => (texts?.length ? read(texts.at(-1) ?? '') : undefined),
    encode: (value) => [String(value)],
  });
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
  return z.codec(z.optional(z.array(z.string())), list, {
    decode: (texts) => texts?.map((text) => read(text)),
    encode: (items) => (items as readonly unknown[]).map(String),
  });
}

export function numberListParam(list: Schema<readonly number[]>): Schema<readonly number[]> {
  return listParam(list, asNumber);
}
