import { type AggregationRule, Granularity } from '@wellhead/series';
import { canonicalZoneName, parseTime } from '@wellhead/series/calendar';
import { standardUnit } from '@wellhead/units/internal';
import * as z from 'zod/mini';
import { AGGREGATION_RULES, ARTESIAN_GRANULARITIES } from '../enums.js';
import { list } from './list.js';
import { fieldOf, isPlainObject, isRecord } from './records.js';
import { type FindFault, findIssues, rule, type Schema } from './schema.js';
import { described, numberedFrom } from './wire-form.js';
import { wireObject } from './wire-object.js';

/** An enum that clients may also send by number. `names` are in the order of their numbers. */
export function numberedEnum<const Name extends string>(
  title: string,
  names: readonly Name[],
  first = 0,
): Schema<Name> {
  return described(z.enum(names), { title, ...numberedFrom(first, names) }) as Schema<Name>;
}

/** Text of a kind that `format` names, which `findFault` checks. */
export function formatted(format: string, findFault?: FindFault<string>): Schema<string> {
  return described(findFault ? z.string().check(rule(findFault)) : z.string(), { format });
}

export const positiveInteger: Schema<number> = z.int().check(z.minimum(1));
export const granularity: Schema<Granularity> = described(z.enum(Granularity), {
  title: 'Granularity',
  ...numberedFrom(0, ARTESIAN_GRANULARITIES),
});
export const aggregationRule: Schema<AggregationRule> = numberedEnum(
  'AggregationRule',
  AGGREGATION_RULES,
);

export const timeZone: Schema<string> = formatted('time-zone', (name) =>
  faultOf(() => canonicalZoneName(name)),
);
export const unitText: Schema<string> = formatted('unit', (text) =>
  faultOf(() => standardUnit(text)),
);
export const date: Schema<string> = formatted('date', findDateFault);
export const productName: Schema<string> = formatted('product').check(z.minLength(1));

/** The version of an entry, which an update names so that it cannot overwrite a newer one. */
export const eTag: Schema<string> = formatted('etag');

function findDateFault(text: string): string | undefined {
  if (parseTime(text)?.hasClock === false) return undefined;
  return 'Give a date that exists, such as 2024-01-31.';
}

/** The message of the error that `attempt` throws, if it throws. */
function faultOf(attempt: () => unknown): string | undefined {
  try {
    attempt();
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

function findTimeFault(text: string): string | undefined {
  return parseTime(text) ? undefined : 'Give an ISO time such as 2024-01-31T06:00:00.';
}

/** A date or a date and time, with or without an offset. */
export const time: Schema<string> = formatted('iso-time', findTimeFault);

/** The time that names a forecast's version. The emulator reads it as a local time with no zone. */
export const versionTime: Schema<string> = formatted('version-time', findTimeFault);

const box = z.custom<Record<string, unknown>>(isRecord, 'Give an object with the key Value.');

/** A value that travels as `{ "Value": … }`, and as `{}` or nothing when absent. */
export function boxed<Value>(inner: Schema<Value>): Schema<Value | undefined> {
  const content = z.optional(inner);
  const codec = z.codec(box, content, {
    decode: (wire) => fieldOf(wire, 'Value'),
    encode: (value) => ({ Value: value }),
  });
  return z.optional(
    described(codec, { type: 'object', format: 'boxed', properties: { Value: content } }),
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
    described(list(wireObject<{ key: string; value: Value }>(() => ({ key, value }))), {
      format: 'key-value-pairs',
    }),
    z.custom<Record<string, Value>>(isPlainObject, 'Give a plain object.'),
    {
      decode: (items) => Object.fromEntries(items.map((item) => [item.key, item.value])),
      encode: (record) => Object.entries(record).map(([key, value]) => ({ key, value })),
    },
  );
}

export function listOf<Item>(item: Schema<Item>): Schema<readonly Item[]> {
  return list(item);
}

export const instant: Schema<string> = formatted('iso-instant', (text) =>
  typeof parseTime(text)?.offset === 'number'
    ? undefined
    : 'Give an instant with Z or an offset, such as 2024-01-31T06:00:00Z.',
);

/** Text that every database can store unchanged. */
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

/** An object that has the fields of one of `variants`, chosen by its `kind`. */
export function byKind<Value extends { readonly kind: string }>(
  variants: Readonly<Record<Value['kind'], z.core.$ZodType>>,
): Schema<Value> {
  const kind = z.object({ kind: z.enum(Object.keys(variants)) });
  return z.custom<Value>().check(({ value, issues }) => {
    const [fault] = findIssues(kind, value);
    const faults = fault ? [fault] : findIssues(variants[value.kind as Value['kind']], value);
    issues.push(...(faults as z.core.$ZodRawIssue[]));
  });
}
