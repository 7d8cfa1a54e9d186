/** Why a server could not start. */
export type StartErrorCode =
  'API_KEY_REQUIRED' | 'CANNOT_LISTEN' | 'INVALID_OPTION' | 'PORT_IN_USE';

/** The server could not start. The message is one line, and nothing is left open. */
export class StartError extends Error {
  override readonly name = 'StartError';

  constructor(
    readonly code: StartErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
