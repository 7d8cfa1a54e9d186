import * as z from 'zod/mini';
import { rule, type Schema } from '../codec/schema.js';
import { isRecord } from '../codec/value-checks.js';
import type { Fields } from '../codec/wire-object.js';
import { quote } from '../protocol-error.js';

/** A JSON object that people write by hand: its keys are those of the code, and a misspelt one is refused. */
export function plainObject<Value>(fields: Fields<Value>): Schema<Value> {
  const known = Object.keys(fields);
  const keys = rule((value: unknown) => {
    const stray = isRecord(value) && Object.keys(value).find((key) => !known.includes(key));
    return typeof stray === 'string'
      ? `${quote(stray)} is not a known field. Choose from: ${known.join(', ')}.`
      : undefined;
  });
  // Encoding runs backwards, so the object must let stray keys through to the check.
  const object = z.looseObject(fields as Record<string, Schema<unknown>>);
  return z.pipe(z.unknown().check(keys), object) as Schema<unknown> as Schema<Value>;
}
