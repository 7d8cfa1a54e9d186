import { show } from '@wellhead/units/internal';

/** A request or response that breaks the wire contract. The message names the value at fault. */
export class ProtocolError extends Error {
  override readonly name = 'ProtocolError';
  readonly code = 'INVALID_MESSAGE';
}

/**
 * A caller's value, made short and safe for an error message: `"MWh"`, `7`, `a list`.
 *
 * @internal
 */
export function quote(value: unknown): string {
  return show(value, { maxLength: 80 });
}
