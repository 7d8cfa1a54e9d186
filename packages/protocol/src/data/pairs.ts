import * as z from 'zod/mini';
import type { Schema } from '../codec/schema.js';
import { isRecord } from '../codec/value-checks.js';
import { fieldOf } from '../codec/wire-object.js';

/** What is wrong with a value, and where in it. */
export interface Fault {
  readonly path: readonly (string | number)[];
  readonly input: unknown;
  readonly message: string;
}

/** One kind of value in a write. `read` passes on what it cannot read, for `findFault` to name. */
export interface ValueCodec<Value> {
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
  return z.codec(
    z.unknown(),
    z.custom<Pairs<Value>>(Array.isArray, 'Give a list of times and values.').check(check),
    {
      decode: (wire) => (Array.isArray(wire) ? wire.map(readPair) : wire) as Pairs<Value>,
      encode: (pairs) =>
        pairs.map(([time, value]) => ({ Key: time, Value: codec.write(value, time) })),
    },
  );
}

export function faultOf(input: unknown, message: string): Fault {
  return { path: [], input, message };
}

/** The same fault, as seen from one level further out. */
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
