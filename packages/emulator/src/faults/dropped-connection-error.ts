/** An injected network failure. It is a `TypeError`, as those of `fetch` are. */
export class DroppedConnectionError extends TypeError {
  override readonly name = 'DroppedConnectionError';
  readonly code = 'DROPPED_CONNECTION';

  constructor() {
    super('The connection was dropped by an injected fault.');
  }
}

/**
 * Whether nobody waits for the answer any more. A server that is closing aborts with a
 * {@link DroppedConnectionError}, which ends an injected delay but lets real work finish.
 */
export function isAbandoned({ signal }: Request): boolean {
  return signal.aborted && !(signal.reason instanceof DroppedConnectionError);
}
