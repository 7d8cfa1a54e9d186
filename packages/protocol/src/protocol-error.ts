/** A request or response that breaks the wire contract. The message names the value at fault. */
export class ProtocolError extends Error {
  override readonly name = 'ProtocolError';
  readonly code = 'INVALID_MESSAGE';
}

const LONGEST_QUOTE = 80;

/** Any value, short enough for an error message. */
export function quote(value: unknown): string {
  if (value instanceof Date) return 'a Date';
  if (Array.isArray(value)) return value.length === 0 ? 'an empty list' : 'a list';
  if (typeof value === 'object' && value !== null) return 'an object';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
}
