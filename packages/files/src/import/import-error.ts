import type { ImportTarget } from './target.js';

/** An import that was refused, or that could not be written. The message says what is stored. */
export class ImportError extends Error {
  override readonly name = 'ImportError';
  readonly code = 'IMPORT_FAILED';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The error of a write that is stored whole or not at all. */
export function failedAsWhole(cause: unknown, { isApiError }: ImportTarget): ImportError {
  // The commit may have arrived, and only its answer been lost.
  const state =
    isApiError(cause) && cause.isTransient
      ? 'The import is stored whole or not at all, and is safe to repeat.'
      : 'Nothing was written.';
  return new ImportError(`${messageOf(cause)} ${state}`, { cause });
}
