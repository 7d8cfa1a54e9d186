/** Why a database could not be opened, read or written. */
export type StoreErrorCode =
  | 'STORE_BAD_ADDRESS'
  | 'STORE_BUSY'
  | 'STORE_CLOSED'
  | 'STORE_CORRUPT'
  | 'STORE_DENIED'
  | 'STORE_FOREIGN'
  | 'STORE_FULL'
  | 'STORE_NAME_TOO_LONG'
  | 'STORE_NEWER_FORMAT'
  | 'STORE_READ_ONLY'
  | 'STORE_UNAVAILABLE';

/** Thrown if the database cannot be used. The message never contains a password. */
export class StoreError extends Error {
  override readonly name = 'StoreError';

  constructor(
    readonly code: StoreErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
