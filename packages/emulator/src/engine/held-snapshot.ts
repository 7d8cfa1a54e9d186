import type { Snapshot } from '../store/store.js';
import { type Tenant, throwIfAbandoned } from './tenant.js';

/** Half of PostgreSQL's read connections, so that long answers leave some for other requests. */
const MAX_WAITING_SNAPSHOTS = 4;
/** About ten milliseconds of work. */
const SLICES_PER_PAUSE = 32;

/** A snapshot that stays open until `release()`, which is safe to call twice. */
interface HeldSnapshot {
  readonly snapshot: Snapshot;
  release(): Promise<void>;
}

export function holdSnapshot(tenant: Tenant): Promise<HeldSnapshot> {
  return new Promise((resolve, reject) => {
    const ended: Promise<void> = tenant
      .read(
        (snapshot) =>
          new Promise<void>((end) => {
            const release = (): Promise<void> => {
              end();
              return ended;
            };
            resolve({ snapshot, release });
          }),
      )
      // This reports only a failure to open. A failed read throws to the code that made it.
      .catch(reject);
  });
}

/**
 * Computes each slice of rows only when the client asks for it, so that memory holds just one. But an
 * open snapshot takes a connection and delays the database's clean-up. So if the client is too slow,
 * or too many snapshots are waiting, it computes the rest at once and releases the snapshot.
 */
export async function* streamFromSnapshot<Slice>(
  tenant: Tenant,
  source: AsyncIterable<Slice>,
  { release }: HeldSnapshot,
  rows: number,
): AsyncGenerator<Slice> {
  const { snapshots } = tenant;
  const slices = untilAbandoned(tenant, source);
  if (snapshots.areFree) return yield* slices;
  const readRest = (): Promise<Slice[]> => collect(withPauses(slices)).finally(release);
  if (snapshots.waiting >= MAX_WAITING_SNAPSHOTS) return yield* await readRest();

  let rest: Promise<Slice[]> | undefined;
  const stopWaiting = (): void => {
    snapshots.waiting--;
    rest = readRest();
    // The error is thrown below, if the client asks for more.
    rest.catch(() => {});
  };
  let timer: ReturnType<typeof setTimeout> | undefined;
  snapshots.waiting++;
  try {
    for await (const slice of slices) {
      timer = setTimeout(stopWaiting, readerTimeoutMs(rows));
      yield slice;
      clearTimeout(timer);
      if (rest) return yield* await rest;
    }
  } finally {
    clearTimeout(timer);
    if (!rest) snapshots.waiting--;
  }
}

export async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}

/** Stops when the client leaves. Cancelling the body does not stop results that are computed ahead. */
async function* untilAbandoned<Result>(
  tenant: Tenant,
  results: AsyncIterable<Result>,
): AsyncGenerator<Result> {
  for await (const result of results) {
    yield result;
    throwIfAbandoned(tenant);
  }
}

/** Lets other requests run now and then. Slices without data never wait for the store. */
async function* withPauses<Slice>(slices: AsyncIterable<Slice>): AsyncGenerator<Slice> {
  let count = 0;
  for await (const slice of slices) {
    yield slice;
    if (++count % SLICES_PER_PAUSE === 0) await new Promise((resume) => setTimeout(resume, 1));
  }
}

/** How long to wait for a slow client: longer if the remaining rows would take more memory. */
function readerTimeoutMs(rows: number): number {
  return Math.min(10_000, Math.max(250, rows / 500));
}
