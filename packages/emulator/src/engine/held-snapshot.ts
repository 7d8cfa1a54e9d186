import type { Snapshot } from '../store/store.js';
import { requireWanted, type Tenant } from './tenant.js';

/** Half of PostgreSQL's readers, so that long answers never leave other requests without one. */
const MAX_WAITING_SNAPSHOTS = 4;
/** Some ten milliseconds of work. */
const SLICES_PER_PAUSE = 32;

/** A snapshot that stays open until it is released, which may be done more than once. */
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
      // Only a failure to open counts: a failed read has thrown its own error by the end.
      .catch(reject);
  });
}

/**
 * Makes each slice when it is asked for, so that memory holds only one. An open snapshot takes a
 * connection and keeps the database from tidying up, so if a slice is not taken in time,
 * or too many snapshots wait already, the rest are made at once and kept in memory.
 */
export async function* streamFromSnapshot<Slice>(
  tenant: Tenant,
  source: AsyncIterable<Slice>,
  { release }: HeldSnapshot,
  rows: number,
): AsyncGenerator<Slice> {
  const { snapshots } = tenant;
  const slices = whileWanted(tenant, source);
  if (snapshots.areFree) return yield* slices;
  const readRest = (): Promise<Slice[]> => collect(withPauses(slices)).finally(release);
  if (snapshots.waiting >= MAX_WAITING_SNAPSHOTS) return yield* await readRest();

  let rest: Promise<Slice[]> | undefined;
  const stopWaiting = (): void => {
    snapshots.waiting--;
    rest = readRest();
    // It is thrown below, if the reader comes back.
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

/** Results can be made ahead of their reader, so a cancelled body alone would not stop them. */
async function* whileWanted<Result>(
  tenant: Tenant,
  results: AsyncIterable<Result>,
): AsyncGenerator<Result> {
  for await (const result of results) {
    yield result;
    requireWanted(tenant);
  }
}

/** Slices with no data wait for no store, so nothing else would let other requests in. */
async function* withPauses<Slice>(slices: AsyncIterable<Slice>): AsyncGenerator<Slice> {
  let count = 0;
  for await (const slice of slices) {
    yield slice;
    if (++count % SLICES_PER_PAUSE === 0) await new Promise((resume) => setTimeout(resume, 1));
  }
}

/** The more memory that the rows would take, the longer a slow reader is waited for. */
function readerTimeoutMs(rows: number): number {
  return Math.min(10_000, Math.max(250, rows / 500));
}
