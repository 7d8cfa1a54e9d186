import { DroppedConnectionError } from '../faults/dropped-connection-error.js';

/**
 * Whether nobody waits for the answer any more. A server that is closing aborts with a
 * {@link DroppedConnectionError}, which ends an injected delay but lets real work finish.
 */
export function isAbandoned({ signal }: Request): boolean {
  return signal.aborted && !(signal.reason instanceof DroppedConnectionError);
}
