import { type Damage, describeDamage, isCorruption } from '@wellhead/emulator/store';
import { type Kysely, sql } from 'kysely';
import { SqlTransaction } from '../store/sql/sql-transaction.js';
import { fromStoredText } from '../store/sql/stored-text.js';
import type { Tables } from '../store/sql/tables.js';

/** `repair` mends only what loses nothing. `discard` also gives up the rest. */
export type Mode = 'check' | 'repair' | 'discard';

/** How to be rid of some damage. */
export interface Remedy {
  /** What it deletes for good, as "this document". A repair loses nothing, and has none. */
  readonly loses?: string;
  apply(): Promise<unknown>;
}

export interface Finding {
  /** A sentence that names the curve and range. */
  readonly description: string;
  /** Null if it has no remedy but a backup. */
  readonly remedy: Pick<Remedy, 'loses'> | null;
}

/** One pass over a whole database, inside one transaction. */
export class Inspection {
  /** The lanes and curves that still have a damaged chunk, by `keyOf`. */
  readonly unsound = new Set<string>();
  readonly now: number = Date.now();
  readonly #told = new Set<string>();
  #hasFindings = false;
  #wasStopped = false;

  constructor(
    readonly db: Kysely<Tables>,
    readonly mode: Mode,
    private readonly onFinding?: (finding: Finding) => void,
  ) {}

  /** Whether damage stopped an attempt, although no step has told of any. */
  get hasUntoldDamage(): boolean {
    return this.#wasStopped && !this.#hasFindings;
  }

  /** `tenant` is in stored form. Nothing may be written through it in the mode `check`. */
  tenant(tenant: string): SqlTransaction {
    return new SqlTransaction(this.db, fromStoredText(String(tenant)));
  }

  /** Tells of damage, once for each record, and applies its remedy if the mode allows. True if it did. */
  async found(tenant: string, damage: Damage, remedy: Remedy | null): Promise<boolean> {
    const { problem, tenant: _, ...place } = damage;
    const identity = keyOf(tenant, ...Object.entries(place).sort());
    if (this.onFinding && !this.#told.has(identity)) {
      this.#told.add(identity);
      const name = JSON.stringify(fromStoredText(String(tenant)));
      const sentence = await describeDamage(this.tenant(tenant), damage);
      this.tell(tenant === 'default' ? sentence : `Tenant ${name}: ${sentence}`, remedy);
    }
    if (!remedy || this.mode === 'check' || (remedy.loses && this.mode === 'repair')) return false;
    await remedy.apply();
    return true;
  }

  tell(description: string, remedy: Finding['remedy']): void {
    this.#hasFindings = true;
    this.onFinding?.({ description, remedy });
  }

  /** Runs `work`. If it comes upon damage that it cannot pass, its changes are undone and the error is returned. */
  async attempt(work: () => Promise<unknown>): Promise<Error | null> {
    await sql`savepoint attempt`.execute(this.db);
    let failure: Error | null = null;
    try {
      await work();
    } catch (error) {
      if (!isCorruption(error)) throw error;
      failure = error;
      this.#wasStopped = true;
      await sql`rollback to attempt`.execute(this.db);
    }
    await sql`release attempt`.execute(this.db);
    return failure;
  }
}

/** Joins key columns into one text, whichever types the driver gave them. */
export function keyOf(...parts: unknown[]): string {
  return JSON.stringify(parts.map(String));
}
