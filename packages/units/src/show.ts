/** The ways in which a package may word a value differently from {@link show}. */
export interface ShowOptions {
  /** Text is cut after this many characters. Default: 60. */
  readonly maxLength?: number;
  /** Describes an array. Default: "a list" or "an empty list". */
  readonly list?: (items: readonly unknown[]) => string;
  /** Describes a Date. Default: "a Date". */
  readonly date?: (date: Date) => string;
}

/** A caller's value, made short and safe for an error message: `"MWh"`, `7`, `a list`. */
export function show(value: unknown, { maxLength, list, date }: ShowOptions = {}): string {
  if (Array.isArray(value)) return list?.(value) ?? (value.length > 0 ? 'a list' : 'an empty list');
  if (value instanceof Date) return date?.(value) ?? 'a Date';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'bigint' ? `${value}n` : showLiteral(value, maxLength);
}

/**
 * The last step of {@link show}: quotes text and escapes its invisible characters, and calls every
 * object "an object". This package's own errors need no more, which keeps `convert` under 7 kB.
 */
export function showLiteral(value: unknown, maxLength = 60): string {
  if (typeof value !== 'string') return Object(value) === value ? 'an object' : String(value);
  return JSON.stringify(value.length > maxLength ? `${value.slice(0, maxLength)}…` : value).replace(
    /\p{C}/gu,
    (hidden) => `\\u${hidden.codePointAt(0)?.toString(16).padStart(4, '0')}`,
  );
}
