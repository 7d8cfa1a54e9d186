import { isUtf8 } from 'node:buffer';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type { CompiledQuery, DatabaseConnection, QueryResult } from 'kysely';
import Database from 'libsql';
import AsyncDatabase from 'libsql/promise';
import { explainError, fileError, isBusy } from './file-errors.js';
import { type GuardedQuery, guardText } from './guarded-text.js';

export interface ConnectionOptions {
  /** An absolute path. */
  readonly file: string;
  /** SQLite's URI parameter for how the file is opened. */
  readonly access: 'mode=rwc' | 'mode=ro' | 'immutable=1';
  /** How long to wait for another process's lock. */
  readonly lockTimeoutMs: number;
}

interface Prepared {
  readonly statement: Database.Statement;
  readonly hasRows: boolean;
  readonly decode?: GuardedQuery['decode'];
}

/** The name under which the file is attached. Queries find its tables without it. */
export const SCHEMA = 'store';
/** Read-only, so that a table created without `SCHEMA` is an error and not lost at exit. */
const EMPTY_MAIN = 'file::memory:?mode=ro';
/** The start of a statement that makes something, up to its name. */
const CREATE = /^create (unique |virtual )?(table|index|view|trigger) (if not exists )?/;
const LONGEST_PAUSE_MS = 16;

/**
 * One connection to a SQLite file. All that it throws is a `StoreError`.
 *
 * libsql keeps a closed connection's files open until its statements are garbage collected. So the
 * file is attached to an empty database in memory, and detaching it closes it at once.
 */
export class LibsqlConnection implements DatabaseConnection {
  readonly #options: ConnectionOptions;
  readonly #database: Database.Database;
  /** libsql frees a statement only on garbage collection, so each is prepared once. */
  readonly #statements = new Map<string, Prepared>();
  #isAttached = false;

  constructor(options: ConnectionOptions) {
    this.#options = options;
    // SQLite's own wait for a lock would block the event loop.
    this.#database = this.#explained(() => new Database(EMPTY_MAIN, { timeout: 0 }));
  }

  async open(): Promise<void> {
    const uri = `${pathToFileURL(this.#options.file).href}?${this.#options.access}`;
    await this.runWhenUnlocked(`attach '${uri.replaceAll("'", "''")}' as ${SCHEMA}`);
    this.#isAttached = true;
  }

  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    return this.#explained(() => {
      // After some errors, such as a full disk, SQLite rolls back by itself. A later statement of
      // the same work would then be committed on its own.
      if (!this.#database.inTransaction) throw new Error('its transaction was rolled back.');
      const { statement, hasRows, decode } = this.#statements.get(sql) ?? this.#prepare(sql);
      if (!hasRows) return { rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) };
      const rows = statement.all(parameters) as Record<string, unknown>[];
      if (decode) rows.forEach(decode);
      return { rows: rows as Row[] };
    });
  }

  async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    yield this.executeQuery<Row>(query);
  }

  run(script: string): void {
    this.#explained(() => this.#database.exec(script));
  }

  /** Runs a script that waits for the disk on one of libsql's threads. Nothing else may run here meanwhile. */
  async runInBackground(script: string): Promise<void> {
    try {
      // libsql's asynchronous class is slow for short queries, so only its `exec` is borrowed. Both
      // classes wrap the same native handle in the version that package.json pins.
      await AsyncDatabase.prototype.exec.call(this.#database, script);
    } catch (error) {
      throw explainError(this.#options.file, error);
    }
  }

  /** Runs a script outside a transaction, and tries again on a timer while the file is locked. */
  async runWhenUnlocked(
    script: string,
    deadline: number = performance.now() + this.#options.lockTimeoutMs,
  ): Promise<void> {
    for (let pause = 1; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
      try {
        this.#database.exec(script);
        return;
      } catch (error) {
        this.rollBack();
        if (!isBusy(error) || performance.now() >= deadline) {
          throw explainError(this.#options.file, error);
        }
      }
      await sleep(pause);
    }
  }

  rollBack(): void {
    if (this.#database.inTransaction) this.run('rollback');
  }

  close(): void {
    try {
      this.rollBack();
      if (this.#isAttached) this.run(`detach ${SCHEMA}`);
    } finally {
      this.#statements.clear();
      this.#database.close();
    }
  }

  /** libsql aborts the process when a column's name or type is not valid UTF-8. */
  #requireReadableSchema(): void {
    const query = `select hex(sql) as text from ${SCHEMA}.sqlite_schema`;
    const rows = this.#database.prepare(query).all() as { text: string }[];
    if (!rows.every(({ text }) => isUtf8(Buffer.from(text, 'hex'))))
      throw fileError(this.#options.file, 'corrupt');
  }

  #prepare(sql: string): Prepared {
    if (this.#statements.size === 0) this.#requireReadableSchema();
    const statement = this.#database.prepare(sql.replace(CREATE, `$&${SCHEMA}.`));
    const guarded = guardText(sql, statement);
    const prepared = guarded
      ? { statement: this.#database.prepare(guarded.sql), hasRows: true, decode: guarded.decode }
      : { statement, hasRows: statement.reader };
    this.#statements.set(sql, prepared);
    return prepared;
  }

  #explained<Result>(call: () => Result): Result {
    try {
      return call();
    } catch (error) {
      throw explainError(this.#options.file, error);
    }
  }
}
