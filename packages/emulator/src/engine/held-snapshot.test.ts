import { loadArrow } from '@wellhead/protocol/arrow';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { ENTITY, openService } from '../emulator.test-support.js';
import { createMemoryStore } from '../store/memory-store.js';

// Thirty days of minutes are several pieces.
const LONG = 'query/v1.0/ts/Minute/2024-01-01/2024-01-31?id=100000001';
const [FIRST, LAST] = ['2024-01-01T00:00:00', '2024-01-30T23:59:00'];
const ARROW = { headers: { Accept: 'application/vnd.apache.arrow.stream' } };

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers());

/** A service that counts its open snapshots and its reads of chunks. */
async function openCounting() {
  const memory = createMemoryStore();
  const counts = { open: 0, reads: 0, failsFrom: Infinity, begun: 0, gate: undefined };
  const read = (tenant, work) =>
    memory.read(tenant, async (snapshot) => {
      counts.begun++;
      await counts.gate;
      const readChunks = snapshot.readChunks.bind(snapshot);
      snapshot.readChunks = async (...args) => {
        if (++counts.reads >= counts.failsFrom) throw new Error('The disk failed.');
        return readChunks(...args);
      };
      counts.open++;
      return work(snapshot).finally(() => counts.open--);
    });
  const onError = vi.fn();
  const service = openService({ store: { ...memory, read }, onError });
  await service.register({ OriginalGranularity: 'Minute', OriginalTimezone: 'UTC' });
  const writeEnds = (value) => service.write([FIRST, LAST].map((time) => [time, value]));
  await writeEnds(1);
  return { ...service, counts, onError, writeEnds };
}

async function endsOf(response) {
  const rows = await response.json();
  return [rows.length, rows[0].D, rows.at(-1).D];
}

it('reads a long series as it is sent, all from the snapshot that it began with', async () => {
  const { send, counts, writeEnds } = await openCounting();
  const response = await send(LONG);
  expect(counts).toMatchObject({ open: 1, reads: 1 });
  await writeEnds(2);
  expect(await endsOf(response)).toEqual([43_200, 1, 1]);
  expect([counts.open, vi.getTimerCount()]).toEqual([0, 0]);
});

it('reads the rest and lets the snapshot go when its reader stalls', async () => {
  const { send, counts, writeEnds } = await openCounting();
  const response = await send(LONG);
  await writeEnds(2);
  await vi.runAllTimersAsync();
  expect(counts.open).toBe(0);
  expect(await endsOf(response)).toEqual([43_200, 1, 1]);
});

it('lets other work in while it reads the rest of a window that is mostly empty', async () => {
  const { send, counts } = await openCounting();
  await send(LONG.replace('2024-01-31', '2025-01-01'));
  await vi.advanceTimersToNextTimerAsync();
  expect([counts.open, vi.getTimerCount()]).toEqual([1, 1]);
  await vi.runAllTimersAsync();
  expect(counts.open).toBe(0);
});

it.each([
  ['JSON', {}],
  ['Arrow', ARROW],
])('lets the snapshot go, and reads no more, when a reader of %s leaves', async (_, init) => {
  const { send, counts } = await openCounting();
  await (await send(LONG, init)).body.cancel();
  expect(counts).toMatchObject({ open: 0, reads: 1 });
  expect(vi.getTimerCount()).toBe(0);
});

it('keeps at most four snapshots waiting, and frees their places', async () => {
  const { send, counts } = await openCounting();
  for (let round = 0; round < 2; round++) {
    const responses = await Promise.all(Array.from({ length: 6 }, () => send(LONG)));
    expect(counts.open).toBe(4);
    if (round === 0) await vi.runAllTimersAsync();
    for (const response of responses) expect(await endsOf(response)).toEqual([43_200, 1, 1]);
  }
});

it('begins a burst of long queries one by one, and a short one at once', async () => {
  const { send, counts } = await openCounting();
  let openGate = () => undefined;
  const gate = new Promise((open) => {
    openGate = open;
  });
  Object.assign(counts, { begun: 0, gate });
  const long = Array.from({ length: 4 }, () => send(LONG));
  await vi.advanceTimersByTimeAsync(0);
  expect(counts.begun).toBe(1);
  const short = send(LONG.replace('2024-01-31', '2024-01-02'));
  await vi.advanceTimersByTimeAsync(0);
  expect(counts.begun).toBe(2);
  // One that is slow to prepare holds the next up only for a moment.
  await vi.advanceTimersByTimeAsync(50);
  expect(counts.begun).toBe(3);
  openGate();
  expect(await endsOf(await short)).toEqual([1440, 1, null]);
  for (const response of await Promise.all(long))
    expect(await endsOf(response)).toEqual([43_200, 1, 1]);
});

it.each([false, true])('breaks off if a later piece fails (stalled: %s)', async (stalls) => {
  const { send, counts, onError } = await openCounting();
  counts.failsFrom = 3;
  const response = await send(LONG);
  if (stalls) await vi.runAllTimersAsync();
  await expect(response.text()).rejects.toThrow('The server failed while answering.');
  expect(onError.mock.calls).toEqual([[new Error('The disk failed.')]]);
  expect(counts.open).toBe(0);
});

it('finishes an Arrow series whose curve is relabelled while it is sent', async () => {
  const { send, get } = await openCounting();
  const response = await send(LONG, ARROW);
  const entry = { ...(await get(`${ENTITY}/100000001`)), UnitOfMeasure: { Value: 'kW' } };
  const update = await send(`${ENTITY}/100000001`, { method: 'PUT', body: JSON.stringify(entry) });
  expect(update.status).toBe(200);
  const bytes = new Uint8Array(await response.arrayBuffer());
  const values = (await loadArrow()).decodeSeriesStream(bytes).flatMap(({ value }) => [...value]);
  expect([values.length, values[0], values.at(-1)]).toEqual([43_200, 1, 1]);
});

it('finishes an Arrow stream as it began if a curve is relabelled before its turn', async () => {
  const { send, get, register, write } = await openCounting();
  await register({ MarketDataName: 'Other' });
  await write([[FIRST, 7]], { ID: { Provider: 'Acme', Name: 'Other' } });
  const response = await send(`${LONG},100000002&unitOfMeasure=kW`, ARROW);
  const entry = { ...(await get(`${ENTITY}/100000002`)), UnitOfMeasure: { Value: 'kW' } };
  await send(`${ENTITY}/100000002`, { method: 'PUT', body: JSON.stringify(entry) });
  const bytes = new Uint8Array(await response.arrayBuffer());
  const batches = (await loadArrow()).decodeSeriesStream(bytes);
  expect(batches.find(({ id }) => id === 100000002).value[0]).toBe(7000);
});

it('lets the snapshot go when only the head is asked for', async () => {
  const { send, counts } = await openCounting();
  expect((await send(LONG, { method: 'HEAD' })).status).toBe(200);
  await vi.advanceTimersByTimeAsync(0);
  expect([counts.open, vi.getTimerCount()]).toEqual([0, 0]);
});

it('does not read the rest for a reader that has aborted without cancelling', async () => {
  const { send, counts, onError } = await openCounting();
  const leaving = new AbortController();
  await send(LONG, { signal: leaving.signal });
  leaving.abort();
  await vi.runAllTimersAsync();
  expect(counts).toMatchObject({ open: 0, reads: 1 });
  expect(onError).not.toHaveBeenCalled();
});

it("does not count another emulator's waiting snapshots", async () => {
  const [other, { send, counts }] = [await openCounting(), await openCounting()];
  await Promise.all(Array.from({ length: 4 }, () => other.send(LONG)));
  await send(LONG);
  expect(counts).toMatchObject({ open: 1, reads: 1 });
});

it('sets no timer for an unread answer when the store is its own', async () => {
  const { register, write, send } = openService();
  await register({ OriginalGranularity: 'Minute', OriginalTimezone: 'UTC' });
  await write([FIRST, LAST].map((time) => [time, 1]));
  const response = await send(LONG);
  expect(vi.getTimerCount()).toBe(0);
  await write([[LAST, 2]]);
  expect(await endsOf(response)).toEqual([43_200, 1, 1]);
});

it('finds where filling ends without going through the empty pieces before a later null', async () => {
  const { send, write, counts } = await openCounting();
  await write([['2024-12-31T00:00:00', null]], { KeepNulls: true });
  const year = 'query/v1.0/ts/Minute/2024-01-01/2025-01-01?id=100000001';
  await (await send(`${year}&fillerK=LatestValidValue&fillerP=P1D`)).body.cancel();
  // The year has 65 pieces.
  expect(counts.reads).toBeLessThan(20);
});

// Nearly 16 million rows, which are more than may be read ahead.
const HUGE = 'query/v1.0/ts/Minute/2024-01-01/2054-01-01?id=100000001';

it('breaks off a stalled answer that is too large to read ahead, after a minute', async () => {
  const { send, counts, onError } = await openCounting();
  const response = await send(HUGE);
  await vi.advanceTimersByTimeAsync(59_000);
  expect(counts).toMatchObject({ open: 1, reads: 1 });
  await vi.advanceTimersByTimeAsync(1000);
  expect(counts).toMatchObject({ open: 0, reads: 1 });
  await expect(response.text()).rejects.toThrow();
  expect(onError.mock.calls[0][0].message).toContain('its client stalled for 60 s');
});

it('queues a fifth huge answer without a snapshot, and serves smaller ones meanwhile', async () => {
  const { send, counts } = await openCounting();
  await Promise.all(Array.from({ length: 4 }, () => send(HUGE)));
  const onAnswer = vi.fn();
  void send(HUGE).then(onAnswer);
  expect(await endsOf(await send(LONG))).toEqual([43_200, 1, 1]);
  expect([counts.open, onAnswer.mock.calls.length]).toEqual([4, 0]);
  await vi.advanceTimersByTimeAsync(10_000);
  await vi.waitFor(() => expect(onAnswer).toHaveBeenCalled());
  await onAnswer.mock.calls[0][0].body.cancel();
});

it('lets at most six long answers read at one time', async () => {
  const { send, counts } = await openCounting();
  const year = LONG.replace('2024-01-31', '2025-01-01');
  const answers = Promise.all(Array.from({ length: 10 }, () => send(year)));
  // Those that read ahead stand at their first pause.
  while (vi.getTimerCount() < 6) await new Promise(setImmediate);
  expect(counts.open).toBe(6);
  await vi.runAllTimersAsync();
  for (const response of await answers) await response.body.cancel();
  expect(counts.open).toBe(0);
});
