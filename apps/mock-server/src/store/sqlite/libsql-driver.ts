import type { Driver, TransactionSettings } from 'kysely';
import { type ConnectionOptions, LibsqlConnection, SCHEMA } from './libsql-connection.js';

/** A plain `begin` would put off the snapshot until the first query. */
const BEGIN_READ = `begin; select 1 from ${SCHEMA}.sqlite_schema limit 1`;
/** Takes the write lock at the start, where waiting for it is safe. */
const BEGIN_WRITE = 'begin immediate';
/** SQLite's own checkpoint would run inside a commit, and could not wait for readers. */
const SETTINGS = `pragma ${SCHEMA}.synchronous = full; pragma wal_autocheckpoint = 0`;

/**
 * Gives each transaction a connection of its own. Kysely's SQLite driver shares one, so readers
 * would queue behind a writer. The caller bounds the transactions, and so the connections.
 */
export class LibsqlDriver implements Driver {
  /** When the write whose turn it is stops waiting for the lock, by `performance.now()`. */
  writeDeadline = 0;
  readonly #idle: LibsqlConnection[] = [];
  readonly #writing = new WeakSet<LibsqlConnection>();

  constructor(private readonly options: ConnectionOptions) {}

  async init(): Promise<void> {
    if (!this.#writable) return;
    // The journal mode is kept in the file, so the first connection sets it for all.
    this.#idle.push(await this.#connect(`pragma ${SCHEMA}.journal_mode = wal`));
  }

  async acquireConnection(): Promise<LibsqlConnection> {
    return this.#idle.pop() ?? this.#connect();
  }

  beginTransaction(connection: LibsqlConnection, settings: TransactionSettings): Promise<void> {
    if (settings.accessMode === 'read only') return connection.runWhenUnlocked(BEGIN_READ);
    this.#writing.add(connection);
    return connection.runWhenUnlocked(BEGIN_WRITE, this.writeDeadline);
  }

  async commitTransaction(connection: LibsqlConnection): Promise<void> {
    if (this.#writing.has(connection)) await connection.runInBackground('commit');
    else connection.run('commit');
  }

  async rollbackTransaction(connection: LibsqlConnection): Promise<void> {
    connection.rollBack();
  }

  async releaseConnection(connection: LibsqlConnection): Promise<void> {
    this.#writing.delete(connection);
    this.#idle.push(connection);
  }

  /** Moves the write-ahead log into the main file and empties it, as far as readers allow. */
  async checkpoint(): Promise<void> {
    if (!this.#writable) return;
    try {
      const connection = await this.acquireConnection();
      try {
        await connection.runInBackground(`pragma ${SCHEMA}.wal_checkpoint(truncate)`);
      } finally {
        this.#idle.push(connection);
      }
    } catch {
      // Nothing is lost: the log keeps its commits until a later checkpoint.
    }
  }

  async destroy(): Promise<void> {
    if (this.#idle.length > 0) await this.checkpoint();
    for (const connection of this.#idle.splice(0)) connection.close();
  }

  get #writable(): boolean {
    return this.options.access === 'mode=rwc';
  }

  async #connect(setUp = ''): Promise<LibsqlConnection> {
    const connection = new LibsqlConnection(this.options);
    try {
      await connection.open();
      await connection.runWhenUnlocked(`${SETTINGS}; ${setUp}`);
      return connection;
    } catch (error) {
      connection.close();
      throw error;
    }
  }
}
