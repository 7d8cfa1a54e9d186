import * as z from 'zod/mini';
import { quote } from '../protocol-error.js';
import { rule, type Schema } from './schema.js';
import { isRecord } from './value-checks.js';
import { described } from './wire-form.js';
import type { Fields } from './wire-object.js';

/**
 * A JSON object of Wellhead's own routes. Its keys are spelled as in the code, and both client and
 * server refuse an unknown one: a misspelt `asOf`, for example, would read the present.
 */
export function exactObject<Value>(fields: Fields<Value>): Schema<Value> {
  const known = Object.keys(fields);
  const hasOnlyKnownKeys = rule((value: unknown) => {
    if (!isRecord(value)) return undefined;
    const stray = Object.keys(value).find(
      (key) => value[key] !== undefined && !known.includes(key),
    );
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
