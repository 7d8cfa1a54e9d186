/** Why an answer that is valid may still not be the one that was wanted. */
export type WarningCode =
  | 'WRONG_RULE'
  | 'PARTIAL_COVERAGE'
  | 'UNKNOWN_ID'
  | 'INEXACT_DATE'
  | 'UTC_DAYS'
  | 'VERSION_OFFSET'
  | 'BASIS_LOST'
  | 'RELABELLED';

/** Given at most once per call and cause. The message says what to do about it. */
export interface Warning {
  readonly code: WarningCode;
  readonly message: string;
}

export function logWarning({ code, message }: Warning): void {
  console.warn(`Wellhead ${code}: ${message}`);
}
