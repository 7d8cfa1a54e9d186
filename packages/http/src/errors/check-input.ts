import { ProtocolError } from '@wellhead/protocol';
import { ValidationError } from './api-error.js';

/** Runs one of the protocol's checks on a caller's input, whose faults are then a `ValidationError`. */
export function checkInput<Result>(check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof ProtocolError)) throw error;
    throw new ValidationError(error.message, { cause: error.cause as Error | undefined });
  }
}
