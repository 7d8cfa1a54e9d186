import { loadArrow } from '@wellhead/protocol/arrow';
import { expect, it } from 'vitest';
import { LOAD, openService } from '../../emulator.test-support.js';
import { createMemoryStore } from '../../store/memory-store.js';

const TIME = '2024-01-01T00:00:00';
const WINDOW = '2024-01-01/2024-01-02?id=100000001,100000002';
const quoted = (field) => (value) => [[TIME, { 'Feb-24': { [field]: value } }]];
const rows = (value) => [[TIME, value]];

/** Sets two curves to a new value, in one transaction, whenever a snapshot has been opened. */
async function openChanging(payloadOf) {
  const memory = createMemoryStore();
  const writer = openService({ store: memory }).emulator;
  const { OriginalTimezone: originalTimezone } = LOAD;
  let value = 0;
  const change = () => {
    const fields = { originalGranularity: 'Hour', originalTimezone, ...payloadOf(++value) };
    return writer.seed(['A', 'B'].map((name) => ({ provider: 'Acme', name, ...fields })));
  };
  await change();
  const read = (tenant, work) =>
    memory.read(tenant, (snapshot) => change().then(() => work(snapshot)));
  return openService({ store: { ...memory, read } });
}

it.each([
  ['ts/Hour', '', 'D', (value) => ({ rows: rows(value) })],
  ['vts/MUV/Hour', '', 'D', (value) => ({ version: TIME, rows: rows(value) })],
  ['mas', '&p=Feb-24', 'S', (value) => ({ marketAssessment: quoted('settlement')(value) })],
  ['ba', '&p=Feb-24', 'LP', (value) => ({ bidAsk: quoted('lastPrice')(value) })],
  ['auction', '', 'D', (price) => ({ auctionRows: [[TIME, { bid: [{ price, quantity: 1 }] }]] })],
])('reads all curves of %s from one state', async (path, more, field, payloadOf) => {
  const { get } = await openChanging(payloadOf);
  const answer = await get(`query/v1.0/${path}/${WINDOW}${more}`);
  expect(answer.flatMap((row) => row[field] ?? [])).toEqual([1, 1]);
});

it('reads all curves of an Arrow stream from one state', async () => {
  const { send } = await openChanging((value) => ({ rows: rows(value) }));
  const headers = { Accept: 'application/vnd.apache.arrow.stream' };
  const response = await send(`query/v1.0/ts/Hour/${WINDOW}&fillerK=NoFill`, { headers });
  const bytes = new Uint8Array(await response.arrayBuffer());
  const batches = (await loadArrow()).decodeSeriesStream(bytes);
  expect(batches.flatMap(({ value }) => [...value])).toEqual([1, 1]);
});
