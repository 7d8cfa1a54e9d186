import type { Snapshot } from '../store/store.js';
import { LongAnswers, type Place } from './long-answers.js';
import { pause } from './pause.js';
import { type Tenant, throwIfAbandoned } from './tenant.js';

/** About ten milliseconds of work. */
const SLICES_PER_PAUSE = 32;
/** How long a client may stall if the rest of its answer does not fit in memory. */
const MAX_STALL_MS = 60_000;
/** The same, while other answers wait for its place. */
const MAX_STALL_WITH_QUEUE_MS = 10_000;

/** An answer that has been checked against one snapshot, and is yet to be read from it. */
export interface Prepared<Slice> {
  /** False if the answer is so quick to read and so small that it needs no place among the long ones. */
  readonly isLong: boolean;
  /** About how much memory the slices that are still to come would take. */
  bytesLeft(): number;
  readonly slices: AsyncIterable<Slice>;
}

/** A snapshot that stays open until `release()`, which is safe to call twice. */
interface HeldSnapshot {
  readonly snapshot: Snapshot;
  release(): Promise<void>;
}

/**
 * Reads a whole answer from one snapshot. A long answer that finds no place closes its snapshot, waits
 * for a place, and is prepared again. `looksLong` says that the request alone suggests a long answer.
 */
export async function* answerFromSnapshot<Slice>(
  tenant: Tenant,
  prepare: (snapshot: Snapshot) => Promise<Prepared<Slice>>,
  looksLong = false,
): AsyncGenerator<Slice> {
  const longAnswers = LongAnswers.of(tenant.snapshots);
  const { areFree } = tenant.snapshots;
  let held: HeldSnapshot | undefined;
  let place: Place | undefined;
  const release = async (): Promise<void> => held?.release().finally(() => place?.leave());
  async function open(): Promise<Prepared<Slice>> {
    held = await holdSnapshot(tenant);
    return prepare(held.snapshot);
  }
  try {
    let answer = await (looksLong && !areFree ? longAnswers.prepareInTurn(open) : open());
    if (areFree) return yield* untilAbandoned(tenant, answer.slices);
    if (answer.isLong) place = longAnswers.tryEnter(answer.bytesLeft());
    if (answer.isLong && !place) {
      await held?.release();
      place = await longAnswers.enter(answer.bytesLeft());
      throwIfAbandoned(tenant);
      answer = await open();
    }
    const slices = untilAbandoned(tenant, answer.slices);
    if (place?.mayWait) yield* atClientsPace({ ...answer, slices }, place, longAnswers, release);
    else yield* await readAhead(slices).finally(release);
  } finally {
    place?.free();
    await release();
  }
}

function holdSnapshot(tenant: Tenant): Promise<HeldSnapshot> {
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
 * Computes each slice only when the client asks for it, so that memory holds just one. But an open
 * snapshot takes a connection and delays the database's clean-up. So if the client is too slow, the
 * rest is read ahead. If that does not fit in memory, and the client stalls, the answer is broken off.
 */
async function* atClientsPace<Slice>(
  { slices, bytesLeft }: Prepared<Slice>,
  place: Place,
  longAnswers: LongAnswers,
  release: () => Promise<void>,
): AsyncGenerator<Slice> {
  let rest: Promise<Slice[]> | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  function waitForClient(stalledMs: number): void {
    const waitMs = readerTimeoutMs(bytesLeft());
    timer = setTimeout(() => onStall(stalledMs + waitMs), waitMs);
  }
  function onStall(stalledMs: number): void {
    const limitMs = longAnswers.hasQueue ? MAX_STALL_WITH_QUEUE_MS : MAX_STALL_MS;
    if (place.reserve(bytesLeft())) rest = readAhead(slices).finally(release);
    else if (stalledMs < limitMs) waitForClient(stalledMs);
    else rest = release().then(() => Promise.reject(brokenOff(stalledMs)));
    // The error is thrown below, if the client asks for more.
    rest?.catch(place.free);
  }
  try {
    for await (const slice of slices) {
      waitForClient(0);
      yield slice;
      clearTimeout(timer);
      if (rest) return yield* await rest;
    }
  } finally {
    clearTimeout(timer);
  }
}

function brokenOff(stalledMs: number): Error {
  return new Error(
    `An answer was broken off: its client stalled for ${Math.round(stalledMs / 1000)} s, and the rest is too large to keep in memory. Read it without stopping, or ask for fewer rows.`,
  );
}

/** Lets other requests run now and then, since slices without data never wait for the store. */
async function readAhead<Slice>(slices: AsyncIterable<Slice>): Promise<Slice[]> {
  const all: Slice[] = [];
  for await (const slice of slices) if (all.push(slice) % SLICES_PER_PAUSE === 0) await pause();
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

/** How long to wait for a slow client: longer if the rest would take more memory. */
function readerTimeoutMs(bytes: number): number {
  return Math.min(10_000, Math.max(250, bytes / 10_000));
}
