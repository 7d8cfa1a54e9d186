export type RefusalReason =
  | 'invalid'
  | 'unauthorized'
  | 'not-found'
  | 'conflict'
  | 'stale'
  | 'too-large'
  | 'unreadable'
  | 'unsupported';

/** A request that the service turns down. The message names the value and the way out. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly reason: RefusalReason,
    message: string,
  ) {
    super(message);
  }
}
