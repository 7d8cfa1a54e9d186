// Rows are checked by hand, since a response can hold millions of them.
import { isRecord } from '../codec/records.js';
import { ProtocolError, quote } from '../protocol-error.js';

export type WireRow = Readonly<Record<string, unknown>>;

export function toWireRow(wire: unknown): WireRow {
  if (isRecord(wire)) return wire;
  throw new ProtocolError(`A row is ${quote(wire)}, not an object.`);
}

export function isAbsent(row: WireRow, key: string): boolean {
  return row[key] === undefined || row[key] === null;
}

export function textAt(row: WireRow, key: string): string {
  const value = row[key];
  if (typeof value === 'string') return value;
  throw new ProtocolError(`A row's ${key} is ${quote(value)}, not text.`);
}

export function numberAt(row: WireRow, key: string): number {
  const value = row[key];
  if (typeof value === 'number') return value;
  throw new ProtocolError(`A row's ${key} is ${quote(value)}, not a number.`);
}

export function numberOrNullAt(row: WireRow, key: string): number | null {
  return isAbsent(row, key) ? null : numberAt(row, key);
}

export function choiceAt<Name extends string>(
  row: WireRow,
  key: string,
  names: readonly Name[],
): Name {
  const value = row[key] as Name;
  if (names.includes(value)) return value;
  throw new ProtocolError(`A row's ${key} is ${quote(value)}, not ${names.join(' or ')}.`);
}
