// Checks of single values, for the query routes. The `find…Fault` functions also serve the zod schemas.
import { canonicalZoneName, parseTime } from '@wellhead/series/calendar';
import { ProtocolError, quote } from '../protocol-error.js';

/** Gives the remedy for a faulty value, or nothing if all is well. */
export type FindFault<Value> = (value: Value) => string | undefined;

/**
 * Whether a value is an object, and not null or an array.
 * @internal
 */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function describeFault(field: string, value: unknown, remedy: string): string {
  return `${field} is ${value === undefined ? 'missing' : quote(value)}. ${remedy}`;
}

export function refuse(field: string, value: unknown, remedy: string): never {
  throw new ProtocolError(describeFault(field, value, remedy));
}

export function checkText(value: unknown, field: string, findFault?: FindFault<string>): void {
  const fault = typeof value === 'string' ? findFault?.(value) : 'Give text.';
  if (fault) refuse(field, value, fault);
}

export function checkChoice(value: unknown, field: string, choices: readonly string[]): void {
  if (!choices.includes(value as string))
    refuse(field, value, `Choose one of: ${choices.join(', ')}.`);
}

export function checkNumber(value: unknown, field: string): void {
  if (!Number.isFinite(value)) refuse(field, value, 'Give a finite number.');
}

export function checkPositiveInteger(value: unknown, field: string): void {
  if (!Number.isInteger(value)) refuse(field, value, 'Give a whole number.');
  if (Number(value) < 1) refuse(field, value, 'Give at least 1.');
  if (!Number.isSafeInteger(value))
    refuse(field, value, `Give at most ${Number.MAX_SAFE_INTEGER}.`);
}

export function checkBoolean(value: unknown, field: string): void {
  if (typeof value !== 'boolean') refuse(field, value, 'Give true or false.');
}

/** A list of one item or more. */
export function checkList(
  value: unknown,
  field: string,
  remedy: string,
  checkItem: (item: unknown, field: string) => void,
): void {
  if (!Array.isArray(value) || value.length === 0) refuse(field, value, remedy);
  for (const [index, item] of value.entries()) checkItem(item, `${field}[${index}]`);
}

/** An object whose `kind` is one of these. */
export function checkKind(value: unknown, field: string, kinds: readonly string[]): void {
  if (!isRecord(value)) refuse(field, value, 'Give an object.');
  checkChoice(value.kind, `${field}.kind`, kinds);
}

export function findDateFault(text: string): string | undefined {
  if (parseTime(text)?.hasClock === false) return undefined;
  return 'Give a date that exists, such as 2024-01-31.';
}

export function findZoneFault(name: string): string | undefined {
  return faultOf(() => canonicalZoneName(name));
}

export function faultOf(attempt: () => unknown): string | undefined {
  try {
    attempt();
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}
