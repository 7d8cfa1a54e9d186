import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { isLookUp, setUp, valuesOf } from '../service.test-support.js';

const SUM = 'SumAndDivide';
const MEAN = 'AverageAndReplicate';
const warning = (code, words) => ({ code, message: expect.stringContaining(words) });

describe('WRONG_RULE', () => {
  it('is given once for all curves, and leaves the rows as they came', async () => {
    const { addCurve, daily, warnings } = setUp();
    const query = daily(await addCurve(), await addCurve()).inUnitOfMeasure('MWh');
    expect(await valuesOf(query)).toEqual([10, 10, 10, 10]);
    expect(warnings).toEqual([warning('WRONG_RULE', `.withAggregationRule('${SUM}')`)]);
    expect(warnings[0].message).toMatch(/load 1.*load 2/);
  });

  it.each([
    ['MWh', SUM, 'MW', 'Day', 'Undefined', MEAN],
    ['MW', SUM, 'MWh', 'Day', MEAN, SUM],
    ['MW', MEAN, 'MWh', 'FifteenMinute', 'Undefined', SUM],
    ['MW', MEAN, 'kW', 'Day', SUM, MEAN],
    ['MW', MEAN, 'MWh', 'Day', SUM, null],
    ['MW', MEAN, 'MWh', 'Hour', 'Undefined', null],
    ['MW', SUM, 'MWh', 'Day', 'Undefined', null],
    ['MW', MEAN, 'kW', 'Day', 'Undefined', null],
    ['MW', SUM, 'kW', 'Day', MEAN, null],
    ['EUR/MWh', MEAN, 'EUR/kWh', 'Day', 'Undefined', null],
  ])(
    'for hourly %s (%s) as %s per %s with %s names %s',
    async (from, rule, to, per, asked, due) => {
      const { addCurve, daily, warnings } = setUp();
      const id = await addCurve({ unitOfMeasure: from, aggregationRule: rule });
      await daily(id).inGranularity(per).inUnitOfMeasure(to).withAggregationRule(asked).execute();
      expect(warnings).toEqual(due ? [warning('WRONG_RULE', `Rule('${due}')`)] : []);
    },
  );

  it('costs no look-up without a unit, and one for many runs with a unit', async () => {
    const { addCurve, daily, energy, urls } = setUp();
    const id = await addCurve();
    await daily(id).execute();
    expect(urls).toHaveLength(1);
    await energy(id).execute();
    await energy(id).executeSeries();
    expect(urls.filter((url) => url.startsWith('v2.1'))).toEqual([`v2.1/marketdata/entity/${id}`]);
  });
});

describe('a failed look-up', () => {
  it.each([
    ['403', () => new Response('', { status: 403 })],
    ['404', () => new Response('', { status: 404 })],
    ['500', () => new Response('', { status: 500 })],
    ['a web page', () => new Response('<html>')],
    ['no connection', () => Promise.reject(new TypeError('fetch failed'))],
  ])('neither fails execute nor warns: %s', async (_, answer) => {
    const { addCurve, energy, warnings } = setUp((request) =>
      isLookUp(request) ? answer() : undefined,
    );
    expect(await valuesOf(energy(await addCurve()))).toEqual([240, 230]);
    expect(warnings).toEqual([]);
  });

  async function stalled(signal) {
    const lookUps = [];
    const { addCurve, energy } = setUp((request) =>
      isLookUp(request) ? new Promise(() => lookUps.push(request)) : undefined,
    );
    const id = await addCurve();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    const rows = energy(id).execute({ signal });
    await vi.waitUntil(() => lookUps[0], { timeout: 5000 });
    return { rows, lookUp: lookUps[0] };
  }

  it('is given up after ten seconds of silence', async () => {
    const { rows, lookUp } = await stalled();
    await vi.advanceTimersByTimeAsync(10_000);
    expect(await rows).toMatchObject([{ value: 240 }, { value: 230 }]);
    expect(lookUp.signal.aborted).toBe(true);
  });

  it('does not hide that the caller cancelled', async () => {
    const controller = new AbortController();
    const { rows } = await stalled(controller.signal);
    controller.abort(new Error('Closed the page'));
    await expect(rows).rejects.toThrow('Closed the page');
  });
});

describe('PARTIAL_COVERAGE', () => {
  it('is given once, and each partial row is marked', async () => {
    const { addCurve, energy, warnings } = setUp();
    const values = Array(47).fill(10).fill(null, 18, 25);
    expect(await energy(await addCurve({ values })).execute()).toMatchObject([
      { value: 180, coverage: 0.75 },
      { value: 220, coverage: 22 / 23 },
    ]);
    expect(warnings).toEqual([warning('PARTIAL_COVERAGE', '75% of the period from 2019-03-30')]);
  });

  it('is not given for a period that is null', async () => {
    const { addCurve, energy, warnings } = setUp();
    expect(await valuesOf(energy(await addCurve({ values: Array(24).fill(10) })))).toEqual([
      240,
      null,
    ]);
    expect(warnings).toEqual([]);
  });
});

describe('UNKNOWN_ID', () => {
  it('is given once for unknown ids and names, beside the rows of the others', async () => {
    const { addCurve, energy, warnings } = setUp();
    const query = energy(5, await addCurve(), 5, { provider: 'Acme', name: 'wind' });
    expect(await valuesOf(query)).toEqual([240, 230]);
    expect(warnings).toEqual([warning('UNKNOWN_ID', 'for 5, "Acme/wind", so')]);
  });

  it('is not given for a registered curve with no rows', async () => {
    const { addCurve, daily, warnings } = setUp((request) =>
      isLookUp(request) ? undefined : Response.json([]),
    );
    expect(await daily(await addCurve()).execute()).toEqual([]);
    expect(warnings).toEqual([]);
  });
});
