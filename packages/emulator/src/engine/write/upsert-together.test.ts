import { upsertTogether } from '@wellhead/protocol/internal';
import { describe, expect, it } from 'vitest';
import { createEmulator } from '../../index.js';

const curve = (marketDataName) => ({
  providerName: 'Acme',
  marketDataName,
  type: 'MarketAssessment',
  originalGranularity: 'Day',
  originalTimezone: 'CET',
});
const write = (name, settlement, time = '2026-01-30T00:00:00') => ({
  id: { provider: 'Acme', name },
  timezone: 'CET',
  marketAssessment: [[time, { 'Feb-26': { settlement } }]],
});

function open() {
  const { fetch } = createEmulator();
  const headers = { 'content-type': 'application/json', 'x-api-key': 'dev' };
  const get = (path) => fetch(new Request(`http://localhost/${path}`, { headers }));
  return {
    get,
    send(curves, upserts) {
      const { url, method, body } = upsertTogether.encodeRequest({ body: { curves, upserts } });
      const init = { method, headers, body: JSON.stringify(body) };
      return fetch(new Request(`http://localhost/${url}`, init));
    },
    async settlements(id) {
      const rows = await get(`query/v1.0/mas/2026-01-30/2026-01-31?id=${id}&p=Feb-26&tz=CET`);
      return (await rows.json()).map((row) => row.S);
    },
  };
}

describe('writing to several curves together', () => {
  it('registers the new ones, and is safe to repeat', async () => {
    const { send, settlements } = open();
    for (let turn = 0; turn < 2; turn++) {
      const answer = await send([curve('a'), curve('b')], [write('a', 1), write('b', 2)]);
      expect(await answer.json()).toEqual({ Ids: [100000001, 100000002] });
    }
    expect(await settlements(100000002)).toEqual([2]);
  });

  it.each([
    ['a time off the grid', write('b', 2, '2026-01-30T05:00:00')],
    ['an unknown curve', write('c', 2)],
  ])('stores nothing if a later write has %s', async (_, bad) => {
    const { send, settlements, get } = open();
    await send([curve('a')], [write('a', 1)]);
    expect((await send([curve('b')], [write('a', 5), bad])).status).toBe(400);
    expect(await settlements(100000001)).toEqual([1]);
    expect((await get('v2.1/marketdata/entity?provider=Acme&curveName=b')).status).toBe(404);
  });

  it.each([
    { unitOfMeasure: 'EUR/kWh' },
    { unitOfMeasure: undefined },
    { originalTimezone: 'UTC' },
    { originalGranularity: 'Hour' },
    { type: 'BidAsk' },
  ])('refuses a name that is taken by another curve than one with %o', async (other) => {
    const { send, settlements } = open();
    const first = { ...curve('a'), unitOfMeasure: 'EUR/MWh' };
    await send([first], [write('a', 1)]);
    const answer = await send([{ ...first, ...other }], [write('a', 5)]);
    expect([answer.status, (await answer.json()).detail]).toEqual([
      409,
      expect.stringContaining(`its ${Object.keys(other)} is`),
    ]);
    expect(await settlements(100000001)).toEqual([1]);
    expect((await send([first], [write('a', 5)])).status).toBe(200);
  });
});
