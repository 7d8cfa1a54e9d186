import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Snapshot, Store, Transaction } from '@wellhead/emulator/store';

const SLICE_MS = 4;
/** A read counts as short until it has made this many of the calls below. */
const SHORT_READ_CALLS = 16;
/** The store calls that every long query repeats, for each curve and for each range of its points. */
const PAUSING_CALLS = new Set<PropertyKey>([
  'getDocument',
  'getDocuments',
  'getLane',
  'listLanes',
  'getLanes',
  'findCurveBounds',
  'findBoundsOfCurves',
  'findLaneEdge',
  'findLastLaneOver',
  'readChunksOfLanes',
  'readChunks',
  'readLog',
  'readRows',
]);
/** With those, the calls that every long write repeats, for each curve, lane or chunk. */
const WRITING_CALLS = new Set<PropertyKey>([
  ...PAUSING_CALLS,
  'findDocument',
  'putDocument',
  'putLanes',
  'deleteChunks',
  'listUnindexedStarts',
]);
const WRITE_SLICE_MS = 8;

let sliceStart = 0;
const waiting: Record<'short' | 'long', (() => void)[]> = { short: [], long: [] };
let isHandingOut = false;

/**
 * Lets other requests run, if they have not for a few milliseconds. Awaiting alone does not: memory,
 * SQLite and a socket with a fast reader all answer without a turn of the event loop.
 */
export async function takeTurns(work: 'short' | 'long' = 'long'): Promise<void> {
  if (performance.now() - sliceStart < SLICE_MS) return;
  await new Promise<void>((resume) => {
    waiting[work].push(resume);
    if (!isHandingOut) void handOutSlices();
  });
}

/**
 * Gives slices in turn to all short work and to one piece of long work. So a small request waits for
 * one slice at each of its steps, however many large ones there are.
 */
async function handOutSlices(): Promise<void> {
  isHandingOut = true;
  for (let wasShort = false; waiting.short.length + waiting.long.length > 0; ) {
    await readSockets();
    wasShort = waiting.short.length > 0 && (!wasShort || waiting.long.length === 0);
    for (const resume of wasShort ? waiting.short.splice(0) : waiting.long.splice(0, 1)) resume();
  }
  isHandingOut = false;
}

async function readSockets(): Promise<void> {
  // From an I/O callback, the first turn comes before the sockets are read again.
  await nextTurn();
  await nextTurn();
  sliceStart = performance.now();
}

/**
 * Wraps a store so that a long read or write lets other requests run, even while it sends no rows,
 * and so that a write knows whether its client is still there.
 */
export function takingTurns(store: Store): Store {
  return {
    read: (tenant, work) => store.read(tenant, (snapshot) => work(pausing(snapshot))),
    write: (tenant, work, scope) =>
      store.write(
        tenant,
        async (writing) => {
          // The client may have left while an earlier write kept the process busy.
          await readSockets();
          return work(pausingWrite(writing));
        },
        scope,
      ),
    close: () => store.close(),
  };
}

function pausing(snapshot: Snapshot): Snapshot {
  let calls = 0;
  return waitingBefore(snapshot, PAUSING_CALLS, () =>
    takeTurns(++calls <= SHORT_READ_CALLS ? 'short' : 'long'),
  );
}

/** A write holds locks, so it does not queue for its slices behind all the long reads. */
function pausingWrite(writing: Transaction): Transaction {
  let start = performance.now();
  return waitingBefore(writing, WRITING_CALLS, async () => {
    if (performance.now() - start < WRITE_SLICE_MS) return;
    await nextTurn();
    start = performance.now();
  });
}

function waitingBefore<View extends object>(
  view: View,
  calls: ReadonlySet<PropertyKey>,
  wait: () => Promise<void>,
): View {
  return new Proxy(view, {
    get: (target, name) => {
      const member: unknown = Reflect.get(target, name);
      if (name === 'index') return waitingBefore(member as object, calls, wait);
      if (typeof member !== 'function') return member;
      if (!calls.has(name)) return member.bind(target);
      return (...args: unknown[]) => wait().then(() => member.apply(target, args));
    },
  });
}
