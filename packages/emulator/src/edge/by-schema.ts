import { isRecord } from '@wellhead/protocol';
import type { RouteDefinition } from '@wellhead/protocol/internal';
import { type JsonSchema, toJsonSchema } from '@wellhead/protocol/internal/server';
import { spelledAs } from './spelling.js';

/** Changes or inspects one JSON value. Returning `undefined` drops it from its object. */
export type Step<Context> = (value: unknown, context: Context) => unknown;

/** Chooses the step, if any, for the values that a schema describes. */
export type Rule<Context> = (schema: JsonSchema) => Step<Context> | undefined;

/** Makes a function that computes something from one of a row's schemas, once for each row. */
export function perRow<Result>(
  message: 'params' | 'body' | 'response',
  compute: (schema: JsonSchema) => Result,
): (row: RouteDefinition) => Result {
  const results = new WeakMap<RouteDefinition, Result>();
  return (row) => {
    if (!results.has(row)) results.set(row, compute(toJsonSchema(row[message] ?? {})));
    return results.get(row) as Result;
  };
}

/**
 * Makes a step that applies `rule` at every depth of a value, outside first. It is `undefined` if
 * the rule applies nowhere, so that a list of a million plain numbers is not walked.
 */
export function applyDeeply<Context>(
  schema: JsonSchema,
  rule: Rule<Context>,
): Step<Context> | undefined {
  // Wellhead's own closed objects are read exactly as they are sent.
  if (schema.additionalProperties === false) return undefined;
  const steps = [
    rule(schema),
    inItems(schema, rule),
    inFields(schema, rule),
    inVariant(schema, rule),
  ].filter((step) => step !== undefined);
  if (steps.length === 0) return undefined;
  const spell = schema.properties ? spellKeys(Object.keys(schema.properties)) : undefined;
  return (value, context) =>
    steps.reduce((current, step) => step(current, context), spell ? spell(value) : value);
}

/** Spells an object's keys as listed, whatever their letter case. Of two spellings, the last wins. */
function spellKeys(names: readonly string[]): (value: unknown) => unknown {
  const spell = spelledAs(names);
  const isRight = (key: string): boolean => names.includes(key) || spell(key) === key;
  return (value) => {
    // A write can hold a million objects, and nearly all are spelled right.
    if (!isRecord(value) || Object.keys(value).every(isRight)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, field]) => [spell(key), field]));
  };
}

function inItems<Context>({ items }: JsonSchema, rule: Rule<Context>): Step<Context> | undefined {
  const step = items && applyDeeply(items, rule);
  if (!step) return undefined;
  return (value, context) =>
    Array.isArray(value) ? mapIfChanged(value, (item) => step(item, context)) : value;
}

/** Like `map`, but it copies the list only if an item changes. A body can have millions. */
export function mapIfChanged(
  items: readonly unknown[],
  change: (item: unknown) => unknown,
): readonly unknown[] {
  let copy: unknown[] | undefined;
  items.forEach((item, index) => {
    const changed = change(item);
    if (changed === item) return;
    copy ??= [...items];
    copy[index] = changed;
  });
  return copy ?? items;
}

function inFields<Context>(schema: JsonSchema, rule: Rule<Context>): Step<Context> | undefined {
  const steps = Object.entries(schema.properties ?? {}).flatMap(([name, field]) => {
    const step = applyDeeply(field, rule);
    return step ? [[name, step] as const] : [];
  });
  if (steps.length === 0) return undefined;
  return (value, context) => {
    if (!isRecord(value)) return value;
    let copy = value;
    for (const [name, step] of steps) {
      const field = name in value ? step(value[name], context) : undefined;
      if (field !== value[name]) copy = { ...copy, [name]: field };
    }
    return copy;
  };
}

/** Of an object's variants, the one whose constant fields match applies, as `Type` does in an operation. */
function inVariant<Context>(
  { oneOf = [] }: JsonSchema,
  rule: Rule<Context>,
): Step<Context> | undefined {
  const variants = oneOf.flatMap((variant) => {
    const step = applyDeeply(variant, rule);
    const constants = Object.entries(variant.properties ?? {}).filter(
      ([, field]) => 'const' in field,
    );
    return step ? [{ step, constants }] : [];
  });
  if (variants.length === 0) return undefined;
  return (value, context) => {
    const variant = variants.find(({ constants }) =>
      constants.every(([name, field]) => isRecord(value) && value[name] === field.const),
    );
    return variant ? variant.step(value, context) : value;
  };
}
