import { isRecord } from './codec/checks.js';
import { quote } from './protocol-error.js';

/**
 * What keeps `given` from being an object with only these fields, if anything does. The codecs drop
 * what they do not know, so a misspelt unit, price or filter would be lost in silence.
 * The `ignored` fields pass too, but are not offered in the message.
 */
export function findFieldsFault(
  given: unknown,
  subject: string,
  known: readonly string[],
  ignored: readonly string[] = [],
): string | undefined {
  if (!isRecord(given))
    return `${subject} is ${quote(given)}. Give an object with: ${known.join(', ')}.`;
  const stray = Object.keys(given).find(
    (key) => given[key] !== undefined && !known.includes(key) && !ignored.includes(key),
  );
  if (stray === undefined) return undefined;
  return `${subject} has no field ${quote(stray)}. Use: ${known.join(', ')}.`;
}
