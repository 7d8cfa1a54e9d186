/** What a {@link SeriesError} is about. The codes are stable. */
export type SeriesErrorCode =
  | 'UNKNOWN_TIME_ZONE'
  | 'UNKNOWN_GRANULARITY'
  | 'UNKNOWN_RULE'
  | 'INVALID_TIME'
  | 'SKIPPED_TIME'
  | 'REPEATED_TIME'
  | 'OFF_GRID'
  | 'INVALID_VALUES'
  | 'INVALID_OPTION'
  | 'MISSING_UNIT'
  | 'GRID_MISMATCH'
  | 'UNIT_MISMATCH'
  | 'BASIS_MISMATCH'
  | 'UNKNOWN_COLUMN'
  | 'UNORDERED_TIME'
  | 'OVERLAP'
  | 'CANNOT_INFER'
  | 'INVALID_JSON'
  | 'TOO_MANY_POINTS';

/** Input that no series or grid can be made of. The message names the value and the way out. */
export class SeriesError extends Error {
  override readonly name = 'SeriesError';
  readonly code: SeriesErrorCode;
  /** The position of the point at fault, if the error is about one. */
  readonly index: number | null;

  constructor(
    code: SeriesErrorCode,
    message: string,
    options: ErrorOptions & { readonly index?: number | null } = {},
  ) {
    super(message, options);
    this.code = code;
    this.index = options.index ?? null;
  }
}

const LONGEST_SHOWN = 60;

/** A caller's value as it reads in an error message: short, with text quoted and escaped. */
export function show(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return JSON.stringify(value.slice(0, LONGEST_SHOWN)) + (value[LONGEST_SHOWN] ? '…' : '');
    case 'bigint':
      return `${value}n`;
    case 'function':
      return 'a function';
    case 'object':
      if (value instanceof Date) return `a JS Date (${value.toJSON() ?? 'invalid'})`;
      if (Array.isArray(value)) return 'an array';
      return value === null ? 'null' : 'an object';
    default:
      return String(value);
  }
}
