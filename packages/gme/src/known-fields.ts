import { ValidationError } from '@wellhead/http';
import { isRecord, quote } from '@wellhead/protocol';

/** The codecs drop what they do not know, so a misspelt price or filter would be lost in silence. */
export function requireKnownFields(
  given: unknown,
  known: readonly string[],
  subject: string,
): void {
  if (!isRecord(given))
    throw new ValidationError(
      `${subject} is ${quote(given)}. Give an object with: ${known.join(', ')}.`,
    );
  const stray = Object.keys(given).find((key) => given[key] !== undefined && !known.includes(key));
  if (stray !== undefined)
    throw new ValidationError(`${subject} has no field ${quote(stray)}. Use: ${known.join(', ')}.`);
}
