import { realpathSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

/** A log of this size is moved into the main file. */
const LARGE_BYTES = 8 * 2 ** 20;
/** A write stops waiting when the oldest read has not ended in this time, as with a slow client. */
const STALL_MS = 1000;
const LONGEST_WAIT_MS = 5000;
const POLL_MS = 5;

/**
 * Keeps the `-wal` file small. SQLite can empty it only when no reader needs it, which never happens
 * while reads overlap and writes keep coming. Holding writes back for a moment is enough: once the
 * older reads have ended, new ones use the main file alone.
 */
export class WriteAheadLog {
  readonly #file: string;
  readonly #checkpoint: () => Promise<void>;
  /** The reads in progress, oldest first. */
  readonly #reads = new Set<symbol>();
  #waitAboveBytes = LARGE_BYTES;

  /** `checkpoint` moves what it can into the main file, and empties the log if no reader needs it. */
  constructor(file: string, checkpoint: () => Promise<void>) {
    this.#file = file;
    this.#checkpoint = checkpoint;
  }

  async duringRead<Result>(read: () => Promise<Result>): Promise<Result> {
    const key = Symbol();
    this.#reads.add(key);
    return read().finally(() => this.#reads.delete(key));
  }

  /** Empties a large log if that needs no wait. Gives the size that is left. */
  async trim(): Promise<number> {
    let bytes = this.#size();
    if (bytes > LARGE_BYTES) {
      await this.#checkpoint();
      bytes = this.#size();
    }
    if (bytes <= LARGE_BYTES) this.#waitAboveBytes = LARGE_BYTES;
    return bytes;
  }

  /** Waits for the readers that keep a large log from being emptied, at most until `deadline`. */
  async makeRoom(deadline: number): Promise<void> {
    const end = Math.min(deadline, performance.now() + LONGEST_WAIT_MS);
    let [oldest] = this.#reads;
    let stalledAt = performance.now() + STALL_MS;
    while (this.#size() > this.#waitAboveBytes && (await this.trim()) > LARGE_BYTES) {
      const [oldestNow] = this.#reads;
      if (oldestNow !== oldest) [oldest, stalledAt] = [oldestNow, performance.now() + STALL_MS];
      // After a wait in vain, no write waits again until the log has doubled.
      if (performance.now() >= Math.min(end, stalledAt)) this.#waitAboveBytes = 2 * this.#size();
      else await sleep(POLL_MS);
    }
  }

  #size(): number {
    try {
      return statSync(`${realpathSync.native(this.#file)}-wal`).size;
    } catch {
      // A new database has no log yet.
      return 0;
    }
  }
}
