import * as z from 'zod/mini';
import { rule, type Schema } from '../codec/schema.js';
import type { Params } from '../codec/url.js';
import { positiveInteger } from '../codec/values.js';
import { described, type WireType } from '../codec/wire-form.js';

/** One field of a query, and the URL parameters that carry it. */
export interface QueryField<Value> {
  /** Checks the field's value, as the code has it. */
  readonly schema: Schema<Value>;
  /** The parameters' types, by their names in the URL. */
  readonly params: Readonly<Record<string, WireType>>;
  write(value: Value): Params;
  /** `undefined` if the URL does not give the field. */
  read(params: Params): unknown;
}

/** A field that is one parameter. If a URL repeats it, the last one counts. */
export function singleField<Value>(
  name: string,
  schema: Schema<Value>,
  read: (text: string) => unknown = String,
): QueryField<Value> {
  return {
    schema,
    params: { [name]: schema },
    write: (value) => ({ [name]: [value ?? []].flat().map(String) }),
    read: (params) => params[name]?.map(read).at(-1),
  };
}

/** A list, which is written by repeating its parameter, so that an item can hold a comma. */
export function listField<List>(
  name: string,
  schema: Schema<List>,
  read: (text: string) => unknown = String,
): QueryField<List> {
  return {
    ...singleField(name, schema),
    read: (params) => (params[name]?.length ? params[name].map(read) : undefined),
  };
}

/** An id or a count. Unlike `positiveInteger`, it asks for a whole number even when given text. */
export const countingNumber: Schema<number> = described(
  z.custom<number>(Number.isInteger, 'Give a whole number.').check(
    rule((count) => (count < 1 ? 'Give at least 1.' : undefined)),
    rule((count) =>
      Number.isSafeInteger(count) ? undefined : `Give at most ${Number.MAX_SAFE_INTEGER}.`,
    ),
  ),
  { like: positiveInteger },
);
