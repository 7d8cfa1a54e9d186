import { isRecord } from '@wellhead/protocol';
import { spelledAs } from './spelling.js';

/** Puts a JSON value into its documented form. What it cannot mend it leaves for the codec to refuse. */
export type Repair = (value: unknown) => unknown;

export const keep: Repair = (value) => value;
export const drop: Repair = () => undefined;
export const unlessEmpty: Repair = (value) => (value === '' ? undefined : value);

/** An object, whose listed keys are found in any case. Other keys pass as they are. */
export function object(fields: Readonly<Record<string, Repair>>): Repair {
  const asField = spelledAs(Object.keys(fields));
  const repairs = new Map(Object.entries(fields));
  return (value) => {
    if (!isRecord(value)) return value;
    return Object.fromEntries(
      Object.entries(value).flatMap(([key, given]) => {
        const name = asField(key);
        const repaired = (repairs.get(name) ?? keep)(given);
        return repaired === undefined ? [] : [[name, repaired]];
      }),
    );
  };
}

export function list(item: Repair): Repair {
  return (value) => (Array.isArray(value) ? value.map(item) : value);
}

/** An enum, given by name in any case or by number. */
export function member(names: readonly string[], firstNumber = 0): Repair {
  const asMember = spelledAs(names);
  return (value) => {
    if (typeof value === 'number') return names[value - firstNumber] ?? value;
    return typeof value === 'string' ? asMember(value) : value;
  };
}

const asPair = object({ Key: keep, Value: keep });

/** A dictionary, given as pairs or as a plain object. A pair with no value has the value null. */
export function dictionary(repair: Repair): Repair {
  const repairPair: Repair = (item) => {
    if (!isRecord(item)) return item;
    // A write can hold a million pairs, and nearly all are spelled right.
    const { Key, Value } = 'Key' in item && 'Value' in item ? item : (asPair(item) as typeof item);
    return { Key, Value: repair(Value ?? null) };
  };
  return (value) =>
    list(repairPair)(
      isRecord(value) ? Object.entries(value).map(([Key, Value]) => ({ Key, Value })) : value,
    );
}

/** Goes on with the result of `repair`, if that is an object. */
export function andThen(
  repair: Repair,
  next: (repaired: Readonly<Record<string, unknown>>) => unknown,
): Repair {
  return (value) => {
    const repaired = repair(value);
    return isRecord(repaired) ? next(repaired) : repaired;
  };
}
