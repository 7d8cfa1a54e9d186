import * as z from 'zod/mini';
import { readUntilBad } from '../codec/list.js';
import { fieldOf, isRecord } from '../codec/records.js';
import type { Schema } from '../codec/schema.js';
import { time as anyTime } from '../codec/values.js';
import { described, type WireForm, type WireType } from '../codec/wire-form.js';

/** What is wrong with a value, and where in it. */
export interface Fault {
  readonly path: readonly (string | number)[];
  readonly input: unknown;
  readonly message: string;
}

/** Reads, writes and checks one kind of value in an upsert. `read` returns a faulty value as it is, and `findFault` then reports it. */
export interface ValueCodec<Value> {
  readonly form: WireForm;
  read(wire: unknown): unknown;
  write(value: Value, time: string): unknown;
  findFault(value: unknown, time: string): Fault | undefined;
}

type Pairs<Value> = readonly (readonly [time: string, value: Value])[];

/**
 * Times and their values, checked in a plain loop, since a write can hold a million of them.
 * Add no check to the codec itself: zod would then encode the pairs before it has checked them.
 */
export function timePairs<Value>(codec: ValueCodec<Value>): Schema<Pairs<Value>> {
  const check = z.check<Pairs<Value>>(({ value: pairs, issues }) => {
    const fault = firstFault(pairs, (pair) => findPairFault(pair, codec));
    if (fault) issues.push({ code: 'custom', ...fault, path: [...fault.path] });
  });
  const readPair = (item: unknown): unknown[] =>
    isRecord(item) ? [fieldOf(item, 'Key'), codec.read(fieldOf(item, 'Value'))] : [];
  const isBad = ([time]: unknown[]): boolean => typeof time !== 'string';
  const schema = z.codec(
    z.unknown(),
    z.custom<Pairs<Value>>(Array.isArray, 'Give a list of times and values.').check(check),
    {
      decode: (wire) =>
        (Array.isArray(wire) ? readUntilBad(wire, readPair, isBad) : wire) as Pairs<Value>,
      encode: (pairs) =>
        pairs.map(([time, value]) => ({ Key: time, Value: codec.write(value, time) })),
    },
  );
  return described(schema, pairsForm(anyTime, codec.form));
}

/** A dictionary as it travels: a list of `{ Key, Value }`. */
export function pairsForm(Key: WireType, Value: WireForm): WireForm {
  const items = { type: 'object', properties: { Key, Value } };
  return { type: 'array', format: 'key-value-pairs', items };
}

export function faultOf(input: unknown, message: string): Fault {
  return { path: [], input, message };
}

/** Puts `key` at the front of a fault's path. */
export function under(key: string | number, fault: Fault | undefined): Fault | undefined {
  return fault && { ...fault, path: [key, ...fault.path] };
}

export function firstFault<Item>(
  items: readonly Item[],
  findFault: (item: Item) => Fault | undefined,
): Fault | undefined {
  for (let index = 0; index < items.length; index++) {
    const fault = findFault(items[index] as Item);
    if (fault) return under(index, fault);
  }
  return undefined;
}

function findPairFault<Value>(pair: unknown, codec: ValueCodec<Value>): Fault | undefined {
  const [time, value]: unknown[] = Array.isArray(pair) ? pair : [];
  return typeof time === 'string'
    ? under('value', codec.findFault(value, time))
    : under('time', faultOf(time, 'Give an ISO time such as 2024-01-31T06:00:00.'));
}
