import pg from 'pg';
import { StoreError } from '../store-error.js';

/** An `@` after the host means that a `/`, `?` or `#` has cut the password in two. */
const SPLIT_PASSWORD = /^[^/]*\/\/[^/?#]*[/?#].*@/s;

/** Checks an address, and names its database for messages: quoted, with no user or password. */
export function labelOf(url: string): string {
  try {
    if (SPLIT_PASSWORD.test(url)) throw new Error('its password is not percent-encoded');
    // Making a client does not connect. It reads the address as the pool will, with PG* defaults.
    const { host, port, database } = new pg.Client({ connectionString: url });
    return JSON.stringify(`postgres://${host}:${port}/${database ?? ''}`);
  } catch (error) {
    // The error is not kept as the cause, since it may quote the address.
    const isFileError = error instanceof Error && 'syscall' in error;
    throw new StoreError(
      'STORE_BAD_ADDRESS',
      isFileError
        ? 'A certificate or key that the PostgreSQL address names cannot be read. Check its path.'
        : 'The PostgreSQL address cannot be read. Write postgres://USER:PASSWORD@HOST:PORT/DATABASE, ' +
            'and percent-encode any @, /, ? or # inside a part.',
    );
  }
}
