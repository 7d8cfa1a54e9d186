import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { createEmulator } from '@wellhead/emulator';
import { expect, it, onTestFinished } from 'vitest';
import { ALL, doc, gate, KEY, useDatabasePaths } from '../fixtures.test-support.js';
import { openSqliteStore } from './open-sqlite-store.js';

const MIB = 2 ** 20;
const newPath = useDatabasePaths();
const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const rewriteMib = (store, fill) =>
  store.write('t', (w) => w.putChunks(KEY, [{ start: 0, data: new Uint8Array(MIB).fill(fill) }]));

async function open() {
  const file = newPath();
  const store = await openSqliteStore(file);
  onTestFinished(() => store.close());
  return { store, logBytes: () => statSync(`${file}-wal`).size };
}

it('runs 32 of 128 reads at once, lets a write pass, and then runs the rest in order', async () => {
  const { store } = await open();
  const [done, begun] = [gate(), []];
  const reads = times(128, (index) =>
    store.read('t', async (s) => {
      begun.push(index);
      await done.opened;
      if (index % 2) throw new Error('A failed read gives up its turn too.');
      return (await s.listDocuments('c')).length;
    }),
  );
  await sleep(50);
  await store.write('t', (w) => w.putDocument('c', doc(1)));
  const atOnce = begun.length;
  done.open();
  const counts = (await Promise.allSettled(reads)).flatMap(({ value }) => value ?? []);
  expect(atOnce).toBe(32);
  expect(counts).toEqual([...times(16, () => 0), ...times(48, () => 1)]);
  expect(begun.slice(32)).toEqual(times(96, (index) => 32 + index));
});

it('lets the event loop turn while a commit waits for the disk', async () => {
  const { store } = await open();
  let hasTurned = false;
  await store.write('t', async (w) => {
    await w.putDocument('c', doc(1));
    // A commit on this thread would end within promise callbacks, which all run before this.
    process.nextTick(() => {
      hasTurned = true;
    });
  });
  expect(hasTurned).toBe(true);
});

it('keeps the log small while reads always overlap', async () => {
  const { store, logBytes } = await open();
  let isWriting = true;
  const readers = times(128, async (index) => {
    while (isWriting) await store.read('t', () => sleep(20 + (index % 17)));
  });
  let largest = 0;
  for (let round = 1; round <= 40; round += 1) {
    await rewriteMib(store, round);
    largest = Math.max(largest, logBytes());
    await sleep(1);
  }
  isWriting = false;
  await Promise.all(readers);
  expect(largest).toBeLessThan(10 * MIB);
});

it('writes on beside a snapshot that stays open, and empties the log after it', async () => {
  const { store, logBytes } = await open();
  await rewriteMib(store, 0);
  await store.read('t', async (s) => {
    for (let round = 1; round <= 12; round += 1) await rewriteMib(store, round);
    expect((await s.readChunks(KEY, ALL))[0].data[0]).toBe(0);
    expect(logBytes()).toBeGreaterThan(12 * MIB);
  });
  await rewriteMib(store, 13);
  expect(logBytes()).toBeLessThan(2 * MIB);
});

it('answers others while more clients than it has connections stall in long answers', async () => {
  const emulator = createEmulator({ store: (await open()).store });
  const values = times(20_000, (index) => index);
  const series = { start: '2020-01-01', granularity: 'Hour', timeZone: 'UTC', values };
  await emulator.seed(['A', 'B'].map((name) => ({ provider: 'Acme', name, series })));
  const query = (end) =>
    emulator.fetch(`http://127.0.0.1/query/v1.0/ts/Hour/2020-01-01/${end}?id=100000001,100000002`);
  const stalled = await Promise.all(times(40, () => query('2022-01-01')));
  expect(await (await query('2020-01-02')).json()).toHaveLength(2 * 24);
  expect(await stalled.pop().json()).toHaveLength(2 * 731 * 24);
  await Promise.all(stalled.map(({ body }) => body.cancel()));
});
