import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { QueryService } from '../index.js';
import { idsOf, isLookUp, wireRow } from '../service.test-support.js';

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => vi.useRealTimers());

/** Runs a query for MWh with the default retries, and gives the seconds that it took on a fake clock. */
async function run(count, lookUp, action = 'execute') {
  const warnings = [];
  let lookUps = 0;
  const service = new QueryService({
    baseUrl: 'http://127.0.0.1:4750/',
    onWarning: (warning) => warnings.push(warning),
    fetch: async (request) => {
      if (!isLookUp(request))
        return Response.json(
          idsOf(request).map((id) => ({
            ...wireRow(id, '2024-01-01T00:00:00Z', 1),
            E: '2024-01-02T00:00:00Z',
          })),
        );
      lookUps++;
      return lookUp(Number(request.url.split('/').at(-1)));
    },
  });
  let done = false;
  const result = service
    .createActual()
    .forMarketData(Array.from({ length: count }, (_, index) => index + 1))
    .inAbsoluteDateRange('2024-01-01', '2024-01-02')
    .inGranularity('Day')
    .inTimeZone('UTC')
    .inUnitOfMeasure('MWh')
    .withAggregationRule('SumAndDivide')
    [action]()
    .finally(() => {
      done = true;
    });
  let ticks = 0;
  for (; !done && ticks < 1000; ticks++) await vi.advanceTimersByTimeAsync(100);
  return { rows: await result, seconds: ticks / 10, lookUps, warnings };
}

const answer = (status) => new Response('', { status });
const after = (ms, response) => new Promise((resolve) => setTimeout(resolve, ms, response));

it('waits for 500 queued look-ups as long as answers keep coming', async () => {
  const { lookUps, seconds } = await run(500, () => after(200, answer(404)));
  expect(lookUps).toBe(500);
  expect(seconds).toBeGreaterThan(16);
});

it('spends three attempts each of only three look-ups on a failing registry', async () => {
  const { rows, lookUps, seconds } = await run(500, () => answer(503));
  expect(rows).toHaveLength(500);
  expect(lookUps).toBe(3 * 3);
  expect(seconds).toBeLessThan(1);
});

it('still asks for the other curves when one entry cannot be read', async () => {
  const { lookUps } = await run(10, (id) => answer(id === 1 ? 500 : 404));
  expect(lookUps).toBe(3 + 9);
});

it('does not let one stalled look-up hold back the others', async () => {
  const { lookUps } = await run(10, (id) => (id === 1 ? new Promise(() => {}) : answer(404)));
  expect(lookUps).toBe(10);
});

it.each(['execute', 'executeSeries'])(
  'lets %s wait for ten seconds in all when the registry falls silent',
  async (action) => {
    const lookUp = (id) => (id <= 5 ? answer(404) : new Promise(() => {}));
    const { rows, seconds } = await run(60, lookUp, action);
    expect(rows).toHaveLength(60);
    expect(seconds).toBeGreaterThanOrEqual(10);
    expect(seconds).toBeLessThan(12);
  },
);
