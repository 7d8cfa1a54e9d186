import { ProtocolError } from '@wellhead/protocol';
import { ValidationError } from './api-error.js';

/** Runs a check of the caller's input, and rethrows its `ProtocolError` as a `ValidationError`. */
export function checkInput<Result>(check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof ProtocolError)) throw error;
    throw new ValidationError(error.message, { cause: error.cause as Error | undefined });
  }
}
