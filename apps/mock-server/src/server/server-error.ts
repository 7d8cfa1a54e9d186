/** Why a server could not start. */
export type ServerErrorCode =
  'API_KEY_REQUIRED' | 'CANNOT_LISTEN' | 'INVALID_OPTION' | 'PORT_IN_USE';

/** The server could not start. The message is one line, and nothing is left open. */
export class ServerError extends Error {
  override readonly name = 'ServerError';

  constructor(
    readonly code: ServerErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
