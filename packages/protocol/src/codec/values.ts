import { type AggregationRule, Granularity } from '@wellhead/series';
import { parseTime } from '@wellhead/series/calendar';
import * as z from 'zod/mini';
import { AGGREGATION_RULES } from '../enums.js';
import { findDateFault, findZoneFault, isRecord } from './checks.js';
import { rule, type Schema } from './schema.js';
import { fieldOf, wireObject } from './wire-object.js';
import { findUnitFault } from './wire-unit.js';

export const positiveInteger: Schema<number> = z.int().check(z.minimum(1));
export const granularity: Schema<Granularity> = z.enum(Granularity);
export const aggregationRule: Schema<AggregationRule> = z.enum(AGGREGATION_RULES);

export const timeZone: Schema<string> = z.string().check(rule(findZoneFault));
export const unitText: Schema<string> = z.string().check(rule(findUnitFault));
export const date: Schema<string> = z.string().check(rule(findDateFault));

/** A date or a date and time, with or without an offset. */
export const time: Schema<string> = z
  .string()
  .check(
    rule((text) => (parseTime(text) ? undefined : 'Give an ISO time such as 2024-01-31T06:00:00.')),
  );

const box = z.custom<Record<string, unknown>>(isRecord, 'Give an object with the key Value.');

/** A value that travels as `{ "Value": … }`, and as `{}` or nothing when absent. */
export function boxed<Value>(inner: Schema<Value>): Schema<Value | undefined> {
  return z.optional(
    z.codec(box, z.optional(inner), {
      decode: (wire) => fieldOf(wire, 'Value'),
      encode: (value) => ({ Value: value }),
    }),
  );
}

/** A value that reads as `fallback()` when the wire leaves it out. */
export function orElse<Value>(inner: Schema<Value>, fallback: () => Value): Schema<Value> {
  return z._default(inner, fallback as () => z.core.util.NoUndefined<Value>);
}

/** A dictionary, which travels as a list of `{ Key, Value }`. */
export function dictionary<Value>(
  key: Schema<string>,
  value: Schema<Value>,
): Schema<Readonly<Record<string, Value>>> {
  return z.codec(
    z.array(wireObject<{ key: string; value: Value }>({ key, value })),
    z.custom<Record<string, Value>>(isPlainObject, 'Give a plain object.'),
    {
      decode: (items) => Object.fromEntries(items.map((item) => [item.key, item.value])),
      encode: (record) => Object.entries(record).map(([key, value]) => ({ key, value })),
    },
  );
}

/** A Map or a Set would pass for an object with no entries. */
export function isPlainObject(value: unknown): boolean {
  return isRecord(value) && !(Symbol.iterator in value);
}

export function listOf<Item>(item: Schema<Item>): Schema<readonly Item[]> {
  return z.array(item);
}

export const instant: Schema<string> = z
  .string()
  .check(
    rule((text) =>
      typeof parseTime(text)?.offset === 'number'
        ? undefined
        : 'Give an instant with Z or an offset, such as 2024-01-31T06:00:00Z.',
    ),
  );

/** Text that every store keeps as it is. */
export function freeText(longest: number): Schema<string> {
  return z.string().check(
    z.minLength(1),
    z.maxLength(longest),
    rule((text) =>
      text.includes('\0') || /\p{Cs}/u.test(text)
        ? 'Remove its NULs and halves of Unicode characters.'
        : undefined,
    ),
  );
}
