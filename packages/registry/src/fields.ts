import { ValidationError } from '@wellhead/http';
import { findFieldsFault, isRecord, quote } from '@wellhead/protocol';

/** Every field of `Input`, so that the compiler asks for each new one. */
export type FieldSet<Input> = Readonly<Record<keyof Input, 'read' | 'ignored'>>;

export function refuseUnknownFields<Input>(
  given: object,
  fields: FieldSet<Input>,
  method: string,
): void {
  const named = (use: 'read' | 'ignored'): string[] =>
    Object.entries(fields).flatMap(([name, its]) => (its === use ? [name] : []));
  requireObject(given, method, `an object with any of: ${named('read').join(', ')}`);
  const fault = findFieldsFault(given, `${method}()`, named('read'), named('ignored'));
  if (fault) throw new ValidationError(fault);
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
