import { convert } from '@wellhead/units';
import { CommandError, UsageError } from '../errors.js';
import { type Io, printable } from '../io.js';

// Stricter than Number(), which also takes 0x10, Infinity and empty text.
const PLAIN_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export function convertValue(
  { value, from, to }: { value: string; from: string; to: string },
  io: Io,
): void {
  if (!PLAIN_NUMBER.test(value) || !Number.isFinite(Number(value)))
    throw new UsageError(`${JSON.stringify(value)} is not a plain number. Write it like -1234.5.`);
  const result = convert(Number(value), from, to);
  if (!Number.isFinite(result))
    throw new CommandError(`${value} ${from} is too large a number in ${to}. Use a larger unit.`);
  io.out(`${result} ${printable(to)}\n`);
}
