import { isRecord } from '@wellhead/protocol';

/**
 * A shallow copy of a plain object, or of a list of them. A method that first loads its code takes
 * one, so that a caller who reuses an argument for the next call does not change this one.
 */
export function asGiven<Argument>(argument: Argument): Argument {
  return Array.isArray(argument) ? (argument.map(copyOf) as Argument) : copyOf(argument);
}

function copyOf<Value>(value: Value): Value {
  const isPlain = isRecord(value) && Object.getPrototypeOf(value) === Object.prototype;
  return isPlain ? { ...value } : value;
}
