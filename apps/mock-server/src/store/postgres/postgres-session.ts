import type { CompiledQuery, DatabaseConnection, QueryResult } from 'kysely';
import type pg from 'pg';
import { StoreError } from '../store-error.js';
import { explainPostgresError } from './postgres-errors.js';
import type { PostgresPool } from './postgres-pool.js';

/** One transaction on a pooled connection. All that it throws is a `StoreError`. */
export class PostgresSession implements DatabaseConnection {
  readonly #client: pg.PoolClient;
  readonly #label: string;
  #lastQuery: Promise<unknown> = Promise.resolve();
  #failure: StoreError | undefined;
  #ended = false;

  private constructor(client: pg.PoolClient, label: string) {
    this.#client = client;
    this.#label = label;
  }

  /** Runs `script`, which begins a transaction, on a connection that is alive. */
  static async begin(pool: PostgresPool, label: string, script: string): Promise<PostgresSession> {
    // A restart may have ended every idle connection unnoticed. Each failure discards one.
    for (let stale = pool.idleCount; ; stale -= 1) {
      const client = await pool.connect();
      const session = new PostgresSession(client, label);
      try {
        await session.#query(script);
        return session;
      } catch (error) {
        await session.rollBack();
        if (stale === 0 || session.#failure?.code !== 'STORE_UNAVAILABLE') throw error;
      }
    }
  }

  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    // The connection may already serve another transaction.
    if (this.#ended) {
      throw new StoreError('STORE_CLOSED', 'This transaction has ended.');
    }
    const { rows, rowCount } = await this.#query(sql, [...parameters]);
    return { rows, numAffectedRows: BigInt(rowCount ?? 0) };
  }

  async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    yield this.executeQuery<Row>(query);
  }

  /** Throws if any statement failed, even one whose error the work caught. */
  commit(): Promise<void> {
    return this.#end('commit');
  }

  /** Never throws: PostgreSQL rolls back by itself when a connection ends. */
  rollBack(): Promise<void> {
    return this.#end('rollback').catch(() => undefined);
  }

  async #end(statement: 'commit' | 'rollback'): Promise<void> {
    this.#ended = true;
    try {
      await this.#query(statement);
    } finally {
      // After any failure the connection is closed: it may be dead, or lead to a former primary.
      this.#client.release(this.#failure !== undefined);
    }
  }

  /** Statements run one at a time, and none runs after one has failed. */
  #query(sql: string, parameters?: unknown[]): Promise<pg.QueryResult> {
    const query = this.#lastQuery.then(async () => {
      if (this.#failure) throw this.#failure;
      try {
        return await this.#client.query(sql, parameters);
      } catch (error) {
        this.#failure = explainPostgresError(this.#label, error);
        throw this.#failure;
      }
    });
    this.#lastQuery = query.catch(() => undefined);
    return query;
  }
}
