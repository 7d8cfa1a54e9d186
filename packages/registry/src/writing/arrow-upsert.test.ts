import { createEmulator } from '@wellhead/emulator';
import { ARROW_STREAM, loadArrow } from '@wellhead/protocol/arrow';
import { TimeSeries } from '@wellhead/series';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MarketDataService } from '../index.js';

const baseUrl = 'http://127.0.0.1:4750/';
const JSON_TYPE = 'application/json';
const id = { provider: 'Acme', name: 'load' };
const HOURS = {
  start: '2024-03-30',
  granularity: 'Hour',
  timeZone: 'Europe/Rome',
  values: [1, null, 3],
};

/** Writes a series to a new curve. `relay` stands between the client and the emulator. */
async function write(init, { strict, version, relay = (request) => request } = {}) {
  const emulator = createEmulator({ strict });
  const types = [];
  const fetch = async (request) => {
    if (request.url.endsWith('upsertdata')) types.push(request.headers.get('Content-Type'));
    const relayed = await relay(request);
    return relayed instanceof Response ? relayed : emulator.fetch(relayed);
  };
  const registry = new MarketDataService({ baseUrl, fetch });
  const { marketDataId } = await registry.registerMarketData({
    providerName: id.provider,
    marketDataName: id.name,
    type: version ? 'VersionedTimeSerie' : 'ActualTimeSerie',
    originalGranularity: init.granularity,
    originalTimezone: init.timeZone,
    unitOfMeasure: 'MW',
  });
  const error = await registry
    .writeSeries(id, TimeSeries.from(init), { version })
    .catch((thrown) => thrown);
  const kind = version ? 'vts/Last1' : 'ts';
  const url = `${baseUrl}query/v1.0/${kind}/${init.granularity}/2024-01-01/2025-01-01?id=${marketDataId}&tz=${init.timeZone}&fillerK=NoFill`;
  const rows = await (await emulator.fetch(url)).json();
  return { types, error, rows, values: rows.map(({ D }) => D) };
}

const isArrow = (request) => request.headers.get('Content-Type') === ARROW_STREAM;
const changing = (change) => async (request) =>
  isArrow(request)
    ? new Request(request.url, {
        method: 'POST',
        headers: request.headers,
        body: await change(new Uint8Array(await request.arrayBuffer())),
      })
    : request;

describe('writeSeries over Arrow', () => {
  it('stores what JSON stores, which is all that a strict server is sent', async () => {
    const series = fc.record({
      start: fc.constantFrom('2024-03-01', '2024-10-01'),
      granularity: fc.constantFrom('FifteenMinute', 'Hour', 'Day', 'Month'),
      timeZone: fc.constantFrom('UTC', 'Europe/Rome', 'Asia/Kolkata', 'America/Havana'),
      unit: fc.constantFrom('MW', 'kW'),
      values: fc
        .array(fc.option(fc.double({ min: -1e9, max: 1e9, noNaN: true })), {
          maxLength: 60,
          size: 'max',
        })
        .map((rest) => [1, ...rest]),
    });
    await fc.assert(
      fc.asyncProperty(
        series,
        fc.constantFrom(undefined, '2024-01-31T06:00:00'),
        async (init, version) => {
          const [arrow, json] = [
            await write(init, { version }),
            await write(init, { version, strict: true }),
          ];
          expect([arrow.types, json.types]).toEqual([[ARROW_STREAM], [JSON_TYPE]]);
          expect(arrow.values[0]).toBe(init.unit === 'kW' ? 0.001 : 1);
          expect(arrow.rows).toEqual(json.rows);
        },
      ),
      { seed: 9, numRuns: 30 },
    );
  });

  it('goes on in JSON when a gateway refuses the type', async () => {
    const relay = (request) => (isArrow(request) ? new Response('', { status: 415 }) : request);
    expect(await write(HOURS, { relay })).toMatchObject({
      types: [ARROW_STREAM, JSON_TYPE],
      values: [1, 3],
    });
  });

  it.each([
    ['cut off', (bytes) => bytes.subarray(0, -8), /cut off or damaged/],
    [
      'off the grid',
      async (bytes) => {
        const { decodeUpsertStream, encodeUpsertStream } = await loadArrow();
        const columns = decodeUpsertStream(bytes);
        columns.time[1] += 60_000;
        return encodeUpsertStream(columns);
      },
      /"2024-03-30T01:01:00" does not start a period/,
    ],
  ])('writes nothing of a body that is %s', async (_, change, message) => {
    const { error, values } = await write(HOURS, { relay: changing(change) });
    expect(error.message).toMatch(message);
    expect(values).toEqual([]);
  });

  it.each([
    [true, 'upsertdata'],
    [false, 'deletedata'],
  ])('is refused with 415 with strict %s at %s', async (strict, route) => {
    const init = { method: 'POST', headers: { 'Content-Type': ARROW_STREAM }, body: '{}' };
    const response = await createEmulator({ strict }).fetch(
      `${baseUrl}v2.1/marketdata/${route}`,
      init,
    );
    expect(response.status).toBe(415);
  });
});
