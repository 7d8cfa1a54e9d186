import { show as showValue } from '@wellhead/units/internal';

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

/** A caller's value for an error message. It says "JS Date", since luxon's dates are accepted. */
export function show(value: unknown): string {
  return showValue(value, {
    list: () => 'an array',
    date: (date) => `a JS Date (${date.toJSON() ?? 'invalid'})`,
  });
}
