import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { createShell } from '../cli.test-support.js';
import { register, rowsOf, steps, twoServers, write } from '../pull/pull.test-support.js';

const AUTUMN = '2024-10-26T22:00Z';
const [V1, V2] = ['2024-03-31T02:30:00', '2024-10-26T06:00:00.123'];
const DONE = { status: 0, err: '' };
const id = (name) => ({ provider: 'P', name });

/** One curve of each type, over Berlin's 25-hour day. */
async function fiveTypes(source) {
  await register(source, 'not pulled');
  const curves = [
    await register(source, 'a', { unitOfMeasure: 'MW', tags: { Area: ['N'] }, transformId: 1 }),
    await register(source, 'v', { type: 'VersionedTimeSerie', providerDescription: 'Wind' }),
    await register(source, 'm', { type: 'MarketAssessment' }),
    await register(source, 'b', { type: 'BidAsk' }),
    await register(source, 'u', { type: 'Auction' }),
  ];
  const day = (valueAt) => steps(AUTUMN, 25, valueAt);
  await write(source, 'a', { rows: day() });
  await write(source, 'v', { version: V1, rows: day() });
  await write(source, 'v', { version: V2, rows: day((n) => -n - 1) });
  await write(source, 'm', {
    marketAssessment: day((n) => ({ A: { settlement: n }, 'B, b': { low: 0 } })),
  });
  await write(source, 'b', {
    bidAsk: day((n) => ({ A: { lastPrice: n }, 'B, b': { bestBidPrice: 1 } })),
  });
  const block = {
    price: 9,
    quantity: 1,
    acceptedPrice: 8,
    acceptedQuantity: 0,
    blockType: 'Block',
  };
  await write(source, 'u', {
    auctionRows: day((n) => ({ bid: [{ price: n, quantity: 2 }, block], offer: [block] })),
  });
  return curves;
}
const FIVE = '100000002 P/v P/m P/b P/u P/a';

async function expectEqualRows({ source, target }, curves, counts) {
  for (const [index, curve] of curves.entries()) {
    const rows = await rowsOf(target, curve);
    expect(rows).toHaveLength(counts[index]);
    expect(rows).toEqual(await rowsOf(source, curve));
  }
}

describe('pull of a corrected curve', () => {
  async function corrected() {
    const servers = await twoServers();
    const curve = await register(servers.source, 'v', { type: 'VersionedTimeSerie' });
    await write(servers.source, 'v', { version: V1, rows: steps(AUTUMN, 2, () => 1) });
    const correct = ({ registry }, version, rows) =>
      registry.upsertCurveDataOverride({
        id: id('v'),
        kind: 'Override',
        timezone: 'UTC',
        version,
        rows,
      });
    await correct(
      servers.source,
      V1,
      steps(AUTUMN, 1, () => 2),
    );
    await correct(
      servers.source,
      V1,
      steps('2024-12-01T00:00Z', 1, () => 3),
    );
    await correct(
      servers.source,
      V2,
      steps(AUTUMN, 1, () => 4),
    );
    const copied = async () => (await rowsOf(servers.target, curve)).map(({ value }) => value);
    return { ...servers, correct, copied };
  }

  it('copies what queries show, also beyond the original data, and says so', async () => {
    const { pull, copied } = await corrected();
    expect((await pull('P/v')).err).toContain('The copy holds the corrected values');
    expect(await copied()).toEqual([2, 1, 3, 4]);
    expect(await pull('P/v --skip-overrides')).toMatchObject(DONE);
    expect(await copied()).toEqual([1, 1]);
  });

  it('writes under the corrections of the copy, and warns that they stay', async () => {
    const { pull, copied, correct, target } = await corrected();
    await pull('P/v --skip-overrides');
    const [entry] = await correct(
      target,
      V1,
      steps(AUTUMN, 1, () => 2),
    );
    expect((await pull('P/v')).err).toContain('has overrides or fallbacks of its own');
    await target.registry.deleteOverrideData(entry.id);
    expect(await copied()).toEqual([2, 1, 3, 4]);
  });

  it('works with a source that refuses to list corrections', async () => {
    const { pull, copied, source } = await corrected();
    source.refuses = (url) => url.includes('v2.2-beta');
    expect(await pull('P/v')).toMatchObject(DONE);
    expect(await copied()).toEqual([2, 1]);
  });
});

describe('pull between two servers', () => {
  it('updates the copy of an assessment that has a rule, and then leaves it alone', async () => {
    const { source, target, pull } = await twoServers();
    const fields = { type: 'MarketAssessment', aggregationRule: 'AverageAndReplicate' };
    const { marketDataId: id } = await register(source, 'm', fields);
    await pull('P/m');
    await source.registry.performOperations({
      ids: [{ id }],
      operationList: [{ type: 'UpdateProviderDescription', params: { value: 'Broker' } }],
    });
    expect(await pull('P/m')).toMatchObject({ status: 0 });
    const copy = await target.registry.readMarketDataRegistryById(id);
    expect(copy?.providerDescription).toBe('Broker');
    await pull('P/m');
    expect(await target.registry.readMarketDataRegistryById(id)).toEqual(copy);
  });

  it('copies all five types with their ids, and only reads the source', async () => {
    const servers = await twoServers();
    const { source, target, pull } = servers;
    const curves = await fiveTypes(source);
    expect(await pull(FIVE, '2024-10-27', '2024-10-28')).toMatchObject(DONE);

    await expectEqualRows(servers, curves, [25, 50, 50, 50, 75]);
    for (const { eTag, created, lastUpdated, ...entry } of curves)
      expect(await target.registry.readMarketDataRegistryById(entry.marketDataId)).toMatchObject(
        entry,
      );
    expect(source.writes()).toEqual([]);
    expect(source.requests.filter(({ url }) => url.includes('wellhead/'))).toEqual([]);
    expect(new Set(source.requests.map(({ key }) => key))).toEqual(new Set(['far']));
    expect(new Set(target.requests.map(({ key }) => key))).toEqual(new Set(['near']));
  });

  it('writes nothing the second time, and follows the changes of the source', async () => {
    const servers = await twoServers();
    const { source, target, pull } = servers;
    const curves = await fiveTypes(source);
    await pull(FIVE);
    target.requests.length = 0;
    expect((await pull(FIVE)).out).toMatch(/P\/a +same +25 +0 +0\n/);
    expect(target.writes()).toEqual([]);

    const { registry } = source;
    const all = { rangeStart: '2024-01-01', rangeEnd: '2025-01-01' };
    const secondTwoOClock = {
      rangeStart: '2024-10-27T02:00+01:00',
      rangeEnd: '2024-10-27T03:00+01:00',
    };
    await registry.deleteData({ id: id('a'), ...secondTwoOClock });
    await registry.deleteData({ id: id('u'), ...secondTwoOClock });
    await registry.deleteData({ id: id('v'), version: V2, ...all });
    await registry.deleteData({ id: id('m'), product: ['B, b'], ...all });
    await write(source, 'a', { rows: [[AUTUMN, 99]] });
    await write(source, 'b', { bidAsk: [[AUTUMN, { A: { bestAskPrice: 5 } }]] });
    await registry.updateMarketData({ ...curves[0], eTag: undefined, unitOfMeasure: 'kW' });

    expect((await pull(FIVE)).out).toMatch(/P\/a +updated +24 +1 +1\n/);
    await expectEqualRows(servers, curves, [24, 25, 25, 50, 72]);
  });

  it.each([
    ['Asia/Kolkata', '2024-04-05T18:30Z', 72],
    ['Asia/Kathmandu', '2024-04-05T18:15Z', 72],
    ['America/St_Johns', '2024-04-06T02:30Z', 72],
    ['Australia/Lord_Howe', '2024-04-05T13:00Z', 73],
  ])('keeps the hours of a curve with no rule in %s, day by day', async (zone, start, count) => {
    const { source, target, pull } = await twoServers();
    const curve = await register(source, 'a', { originalTimezone: zone });
    await write(source, 'a', { rows: steps(start, 100) });
    for (const day of [6, 7, 8])
      expect(await pull('P/a', `2024-04-0${day}`, `2024-04-0${day + 1}`)).toMatchObject(DONE);
    const rows = await rowsOf(target, curve);
    expect(rows.map(({ time, value }) => [new Date(time).toISOString(), value])).toEqual(
      steps(start, count),
    );
  });

  it.each([
    ['only a later season', ['2024-03-20T00:00Z'], '2024-04-15', '2024-04-14T14:00Z', 614],
    [
      'the season before its first write',
      ['2024-11-01T00:00Z', '2024-05-01T00:00Z'],
      '2024-05-15',
      '2024-05-14T14:00Z',
      326,
    ],
  ])('keeps hours that start at half past, from %s', async (_, starts, date, firstHour, first) => {
    const { source, target, pull } = await twoServers();
    const fields = { originalTimezone: 'Australia/Lord_Howe', aggregationRule: 'SumAndDivide' };
    const curve = await register(source, 'a', fields);
    for (const start of starts)
      await write(source, 'a', { rows: steps(start, 960, (hour) => hour) });
    const next = date.replace(/15$/, '16');
    expect(await pull('P/a', date, next)).toMatchObject(DONE);
    const rows = await rowsOf(target, curve, 'UTC');
    expect(rows.map(({ time, value }) => [new Date(time).toISOString(), value])).toEqual(
      steps(firstHour, 24, (hour) => first + hour),
    );
    expect((await pull('P/a', date, next)).out).toMatch(/ 24 +0 +0\n/);
  });

  it('warns of derived values that are only partly covered', async () => {
    const { source, pull } = await twoServers();
    const fields = { aggregationRule: 'SumAndDivide' };
    const { marketDataId } = await register(source, 'a', fields);
    await write(source, 'a', { rows: steps('2024-01-31T23:00Z', 30) });
    const derivedCfg = { derivedAlgorithm: 'Sum', orderedReferencedMarketDataIds: [marketDataId] };
    await register(source, 'days', { ...fields, originalGranularity: 'Day', derivedCfg });
    expect((await pull('P/days')).err).toMatch(
      /P\/days .* data with gaps at 2024-02-02\. The copy/,
    );
  });

  it('takes cut months whole, and leaves local data outside the range', async () => {
    const { source, target, pull } = await twoServers();
    const timezone = 'America/Sao_Paulo';
    const curve = await register(source, 'a', {
      originalGranularity: 'Month',
      originalTimezone: timezone,
    });
    await write(source, 'a', { timezone, rows: [1, 2, 3, 4].map((n) => [`2024-0${n}-01`, n]) });
    await pull('P/a', '2024-01-15', '2024-03-02');
    await source.registry.deleteData({
      id: id('a'),
      rangeStart: '2024-01-01',
      rangeEnd: '2024-03-01',
    });
    await pull('P/a', '2024-02-10', '2024-02-11');
    expect((await rowsOf(target, curve)).map(({ value }) => value)).toEqual([1, 3]);
  });

  it('copies a long range in pieces that meet', async () => {
    const servers = await twoServers();
    const curve = await register(servers.source, 'u', { type: 'Auction' });
    const auctionRows = steps('2024-03-20T00:00Z', 600, (n) => ({
      bid: [{ price: n, quantity: 1 }],
    }));
    await write(servers.source, 'u', { auctionRows });
    await servers.pull('P/u');
    expect(servers.target.writes().filter(({ url }) => url.includes('upsert'))).toHaveLength(3);
    await expectEqualRows(servers, [curve], [600]);
  });

  it('makes a derived curve a plain one, in the unit of its values', async () => {
    const { source, target, pull } = await twoServers();
    await register(source, 'a', { unitOfMeasure: 'MW' });
    await register(source, 'b', { unitOfMeasure: 'kW' });
    const derivedCfg = {
      derivedAlgorithm: 'Sum',
      orderedReferencedMarketDataIds: [100000001, 100000002],
    };
    const sum = await register(source, 'sum', { derivedCfg });
    await write(source, 'a', { rows: [[AUTUMN, 2]] });
    await write(source, 'b', { rows: [[AUTUMN, 500]] });
    expect(await pull('P/sum')).toMatchObject(DONE);
    expect(await rowsOf(target, sum)).toMatchObject([{ value: 2.5 }]);
    const copy = await target.registry.readMarketDataRegistryById(100000003);
    expect([copy.unitOfMeasure, copy.derivedCfg]).toEqual(['MW', undefined]);
  });

  it("copies the source's own transform under a free id, and updates it", async () => {
    const { source, target, pull } = await twoServers();
    const shift = { period: 'Day', positiveShift: 'PT5H' };
    await target.registry.registerTimeTransformBase({ ...shift, name: 'Local' });
    const own = await source.registry.registerTimeTransformBase({ ...shift, name: 'Own' });
    await register(source, 'a', { transformId: own.id });
    expect((await pull('P/a')).err).toMatch(/^warning: The time transform Own .* by name\.\n$/);
    await source.registry.updateTimeTransformBase({ ...own, positiveShift: 'PT7H' });
    expect(await pull('P/a')).toMatchObject(DONE);
    const { transform } = await target.registry.readMarketDataRegistryById(100000001);
    expect(transform).toMatchObject({ name: 'Own', positiveShift: 'PT7H' });
  });

  it('says what is complete when it stops, and finishes when repeated', async () => {
    const servers = await twoServers();
    const curves = await fiveTypes(servers.source);
    servers.source.refuses = (url) => url.includes('/mas/');
    expect((await servers.pull(FIVE)).err).toMatch(/stopped at P\/m.*in full: P\/a, P\/v\./);
    servers.source.refuses = () => false;
    await servers.pull(FIVE);
    await expectEqualRows(servers, curves, [25, 50, 50, 50, 75]);
  });
});

describe('a pull that is refused', { timeout: 20_000 }, () => {
  const shift = { name: 'Own', period: 'Day' };
  it.each([
    [
      'id 100000001, which the local curve P/other holds',
      ({ target }) => register(target, 'other'),
    ],
    ['local curve 100000001 holds that name', ({ target }) => register(target, 'b')],
    [
      'Hour at the source, and Day here',
      ({ target }) => register(target, 'a', { originalGranularity: 'Day' }),
    ],
    [
      'would relabel local data',
      async ({ target }) => {
        await register(target, 'a', { unitOfMeasure: 'kW' });
        await write(target, 'a', { rows: [['2020-01-01T00:00Z', 1]] });
      },
    ],
    ['no curve "P/a"', ({ source }) => source.registry.deleteMarketData(100000001)],
    [
      'transform Own differs',
      async ({ source, target }, a) => {
        await target.registry.registerTimeTransformBase({ ...shift, positiveShift: 'PT1H' });
        const own = await source.registry.registerTimeTransformBase({
          ...shift,
          positiveShift: 'PT2H',
        });
        await source.registry.updateMarketData({ ...a, transformId: own.id });
      },
    ],
    [
      'Cannot pull P/a',
      ({ source }, a) =>
        source.registry.updateMarketData({
          ...a,
          derivedCfg: {
            derivedAlgorithm: 'Transform',
            orderedReferencedMarketDataIds: [100000002],
            transform: 'SELECT 1',
          },
        }),
    ],
  ])('writes nothing, and says "%s"', async (message, prepare) => {
    const servers = await twoServers();
    const a = await register(servers.source, 'a');
    await register(servers.source, 'b');
    await prepare(servers, a);
    expect(await servers.pull('P/b P/a')).toEqual({
      status: 1,
      out: '',
      err: expect.stringContaining(message),
    });
    expect(servers.target.writes()).toEqual([]);
  });

  it("does not try the target's key on the source, and creates no database", async () => {
    const { source } = await twoServers();
    const { wellhead, cwd } = createShell();
    const line = `pull --from-url ${source.url} 1 --from 2024-01-01 --to 2024-01-02`;
    expect((await wellhead(line, { WELLHEAD_API_KEY: 'far' })).err).toContain(
      'Cannot read the source. It needs a key that it knows. Give one in --from-api-key',
    );
    expect(source.requests.map(({ key }) => key)).toEqual(['wellhead-no-key']);
    expect(readdirSync(cwd)).toEqual([]);
  });

  it.each([
    ['--from 2024-02-30 --to 2024-03-01', '"2024-02-30"'],
    ['--from 2024-03-01 --to 2024-03-01', 'is not after'],
    ['--from 2024-03-01 --to 2024-03-02', '--from-url is "nowhere"'],
    ['--from 2024-03-01 --to 2024-03-02 --url nowhere/', 'the same server'],
  ])('is wrong usage with %s', async (flags, message) => {
    const outcome = await createShell().wellhead(`pull --from-url nowhere 1 ${flags}`);
    expect(outcome).toEqual({ status: 2, out: '', err: expect.stringContaining(message) });
  });
});

it('pulls into a database file, with a progress bar on a terminal', async () => {
  const { source } = await twoServers();
  await fiveTypes(source);
  const { inTerminal, wellhead } = createShell();
  const day = 'P/a --from 2024-10-27 --to 2024-10-28';
  const { err } = await inTerminal(`pull --from-url ${source.url} --from-api-key far ${day}`);
  expect(err).toContain('[####################] 100% P/a');
  expect((await wellhead(`query ${day} --granularity Day --unit MWh`)).out).toMatch(/ 100\n$/);
});
