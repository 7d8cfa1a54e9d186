/** An injected network failure. It is a `TypeError`, as those of `fetch` are. */
export class DroppedConnectionError extends TypeError {
  override readonly name = 'DroppedConnectionError';
  readonly code = 'DROPPED_CONNECTION';

  constructor() {
    super('The connection was dropped by an injected fault.');
  }
}
