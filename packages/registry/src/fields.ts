import { ValidationError } from '@wellhead/http';
import { isRecord, quote } from '@wellhead/protocol';

/** Every field of `Input`, so that the compiler asks for each new one. */
export type FieldSet<Input> = Readonly<Record<keyof Input, 'read' | 'ignored'>>;

/** The codecs drop what they do not know, so a misspelt unit or rule would be lost in silence. */
export function refuseUnknownFields<Input>(
  given: object,
  fields: FieldSet<Input>,
  method: string,
): void {
  for (const [key, value] of Object.entries(given)) {
    if (value === undefined || Object.hasOwn(fields, key)) continue;
    const known = Object.entries(fields).flatMap(([name, use]) => (use === 'read' ? [name] : []));
    throw new ValidationError(`${method}() has no field ${quote(key)}. Use: ${known.join(', ')}.`);
  }
}

export function requireObject(value: unknown, method: string, example: string): void {
  if (!isRecord(value))
    throw new ValidationError(`${method}() was given ${quote(value)}. Give ${example}.`);
}

/** Refuses anything but an object with known fields. */
export function checkFields<Input>(
  given: object,
  fields: FieldSet<Input>,
  method: string,
  example: string,
): void {
  requireObject(given, method, example);
  refuseUnknownFields(given, fields, method);
}
