/** A command that was understood but cannot be carried out. The exit status is 1. */
export class CommandError extends Error {
  override readonly name = 'CommandError';
  readonly code = 'COMMAND_FAILED';
}

/** Arguments that make no command. The exit status is 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
  readonly code = 'WRONG_USAGE';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
