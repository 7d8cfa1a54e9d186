import * as z from 'zod/mini';
import { rule, type Schema } from './schema.js';
import { isRecord } from './value-checks.js';

/**
 * Adds a rule across an object's fields. When encoding, `findFault` runs before the fields' own
 * checks, so it must not throw on values of the wrong type.
 */
export function crossChecked<Value>(
  object: Schema<Value>,
  findFault: (value: Value) => string | undefined,
): Schema<Value> {
  const whole = rule((value: Value) => (isRecord(value) ? findFault(value) : undefined));
  return z.pipe(object, z.custom<Value>().check(whole));
}
