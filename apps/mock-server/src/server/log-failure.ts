import { StoreError } from '../store/store-error.js';

/** A database's trouble is one line that says what to do. Only a fault of our own needs its stack. */
export function logFailure(error: unknown): void {
  if (error instanceof StoreError)
    console.error(`A request failed (${error.code}): ${error.message}`);
  else console.error('A request failed:', error);
}
