import pg from 'pg';
import { StoreError } from '../store-error.js';
import { encryptionsOf, TLS_PARAMETERS } from './postgres-tls.js';

/** An `@` after the host means that a `/`, `?` or `#` has cut the password in two. */
const SPLIT_PASSWORD = /^[^/]*\/\/[^/?#]*[/?#].*@/s;

export interface PostgresAddress {
  /** Names the database in messages: quoted, with no user or password. */
  readonly label: string;
  /** The ways to connect, in the order in which they are tried. */
  readonly attempts: readonly pg.ClientConfig[];
}

/** Checks an address, and works out how to connect to it. */
export function readAddress(url: string): PostgresAddress {
  try {
    if (SPLIT_PASSWORD.test(url)) throw new Error('its password is not percent-encoded');
    const [, base, query = ''] = /^([^?#]*)\??([^#]*)/s.exec(url) ?? [];
    const pairs = query.split('&');
    const others = pairs.filter((pair) => !TLS_PARAMETERS.includes(pair.replace(/=.*/s, '')));
    const connectionString = `${base}?${others.join('&')}`;
    // As in node-postgres, the last value of a repeated parameter counts.
    const parameters = new URLSearchParams(Object.fromEntries(new URLSearchParams(query)));

    // Making a client does not connect. It reads the address as the pool will, with PG* defaults.
    const { host, port, database } = new pg.Client({ connectionString, ssl: true });
    // PostgreSQL has no TLS on a Unix socket, so psql ignores sslmode there.
    const encryptions = host.startsWith('/') ? [false] : encryptionsOf(parameters);
    const negotiation = parameters.get('sslnegotiation') ?? undefined;
    const attempts = encryptions.map((ssl) => ({
      connectionString,
      ssl,
      sslnegotiation: ssl ? negotiation : 'postgres',
    })) as pg.ClientConfig[];
    for (const attempt of attempts) new pg.Client(attempt);
    return { label: JSON.stringify(`postgres://${host}:${port}/${database ?? ''}`), attempts };
  } catch (error) {
    if (error instanceof StoreError) throw error;
    // The error is not kept as the cause, since it may quote the address.
    throw new StoreError(
      'STORE_BAD_ADDRESS',
      'The PostgreSQL address cannot be read. Write postgres://USER:PASSWORD@HOST:PORT/DATABASE, ' +
        'and percent-encode any @, /, ? or # inside a part.',
    );
  }
}

export function labelOf(url: string): string {
  return readAddress(url).label;
}
