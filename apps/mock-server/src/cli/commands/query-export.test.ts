import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createClient } from '@wellhead/sdk';
import { describe, expect, it } from 'vitest';
import { AS_LOAD, AUTUMN, createShell } from '../cli.test-support.js';

const DAY = '--from 2024-10-27 --to 2024-10-28';
const BERLIN = '--time-zone Europe/Berlin';
/** The 25 hours of the day, with a price that counts them. */
const PRICES = AUTUMN.split('\n')
  .map((line, at) => line.replace(/,10$/, `,${at}`))
  .join('\n');

async function withCurves(...more) {
  const shell = createShell({
    'load.csv': AUTUMN,
    'price.csv': PRICES,
    'days.csv': 'date,gas [MWh]\n2024-10-27,5\n2024-10-28,6\n',
  });
  const price = `price.csv --provider Market --name price --unit EUR/MWh ${BERLIN}`;
  for (const line of [`load.csv ${AS_LOAD}`, price, ...more])
    expect((await shell.wellhead(`import ${line}`)).status).toBe(0);
  return shell;
}

async function save(shell, line, file) {
  const chunks = [];
  const { status, out } = await shell.withUser(line, { outBytes: (bytes) => chunks.push(bytes) });
  expect(status).toBe(0);
  writeFileSync(join(shell.cwd, file), out || Buffer.concat(chunks));
}

describe('wellhead query with several curves', () => {
  const BOTH = `query Grid/load Market/price ${DAY}`;

  it('gives each its own column and rule', async () => {
    const shell = await withCurves(`load.csv --provider Grid --name use --unit MWh ${BERLIN}`);
    expect((await shell.wellhead(`${BOTH} --granularity Day`)).out).toBe(
      'time                       load [MW]  price [EUR/MWh]\n' +
        '2024-10-27T00:00:00+02:00         10               13\n',
    );
    const { out } = await shell.wellhead(
      `query Grid/use Grid/load 100000001 ${DAY} --granularity Day --format json`,
    );
    expect(JSON.parse(out).map(({ name, value }) => [name, value])).toEqual([
      ['use', 250],
      ['load', 10],
    ]);
  });

  it('shows the coverage of each', async () => {
    const { wellhead } = await withCurves();
    const { out } = await wellhead(`${BOTH} --granularity Week`);
    expect(out).toMatch(/load \(coverage\).*price \(coverage\)\n\S+ +10 +14\.\d% +13 +14\.\d%\n$/);
  });

  it.each(['xlsx', 'csv', 'csv --bom --time-format local --decimal-mark comma'])(
    'writes --format %s that imports back, with the repeated hour',
    async (format) => {
      const shell = await withCurves();
      await save(shell, `${BOTH} --format ${format}`, 'out');
      expect((await shell.wellhead(`import out --provider Copy ${BERLIN}`)).status).toBe(0);
      const copy = await shell.wellhead(`query Copy/load Copy/price ${DAY} --format csv`);
      expect(copy).toEqual(await shell.wellhead(`${BOTH} --format csv`));
      expect(copy.out).toContain('T02:00:00+02:00,10,3\n2024-10-27T02:00:00+01:00,10,4\n');
    },
  );

  it('tells namesakes apart by their providers', async () => {
    const { wellhead } = await withCurves(`load.csv ${AS_LOAD.replace('Grid', 'Other')}`);
    const { out } = await wellhead(`query Grid/load Other/load ${DAY} --format csv`);
    expect(out).toMatch(/^time,Grid\/load \[MW\],Other\/load \[MW\]\n/);
  });

  it.each([
    [BERLIN, /Grid\/load has Hour, and Gas\/gas has Day\. Set --granularity/, ''],
    ['--time-zone UTC', /Europe\/Berlin.*UTC\. Set --time-zone/, '--granularity Day'],
  ])('asks how to align a daily curve with %s', async (zone, message, flags) => {
    const { wellhead } = await withCurves(`days.csv --provider Gas ${zone}`);
    expect(await wellhead(`query Grid/load Gas/gas ${DAY} ${flags}`)).toEqual({
      status: 1,
      out: '',
      err: expect.stringMatching(message),
    });
  });

  it.each([
    ['--format xlsx', /terminal\. Add "> FILE\.xlsx"/],
    ['--bom', /Add --format csv/],
    ['--format csv --time-format %Y', /--time-format is "%Y"/],
    ['--product M+1', /--product is for assessments/],
  ])('refuses %s', async (flags, message) => {
    const { wellhead } = await withCurves();
    const { status, out, err } = await wellhead(`${BOTH} ${flags}`);
    expect([status, out, err]).toEqual([2, '', expect.stringMatching(message)]);
  });
});

describe('wellhead query on quotes', () => {
  const DAYS = '--from 2024-01-31 --to 2024-02-03';

  async function served() {
    const shell = createShell();
    const { url } = await shell.serve('--db :memory:');
    const { registry } = createClient({ baseUrl: url });
    const write = async (name, type, quotes) => {
      await registry.registerMarketData({
        providerName: 'B',
        marketDataName: name,
        type,
        originalGranularity: 'Day',
        originalTimezone: 'Europe/Berlin',
        unitOfMeasure: 'EUR/MWh',
      });
      await registry.upsertData({
        id: { provider: 'B', name },
        timezone: 'Europe/Berlin',
        ...quotes,
      });
    };
    await write('power', 'MarketAssessment', {
      marketAssessment: [
        [
          '2024-01-31T00:00:00',
          { 'Feb-24': { settlement: 72, volume: 5 }, 'Mar-24': { settlement: 54 } },
        ],
        ['2024-02-01T00:00:00', { 'Mar-24': { settlement: 36 } }],
      ],
    });
    await write('odd', 'MarketAssessment', {
      marketAssessment: [['2024-01-31T00:00:00', { '=A1': { settlement: 1 } }]],
    });
    await write('book', 'BidAsk', {
      bidAsk: [['2024-01-31T00:00:00', { 'Feb-24': { bestBidPrice: 70, bestBidQuantity: 3 } }]],
    });
    const run = (line) => shell.wellhead(`query ${line} ${DAYS} --url ${url}`);
    return { shell, url, run };
  }

  it('names the contract of a relative product, and converts only prices', async () => {
    const { run } = await served();
    expect((await run('B/power --product M+1 --unit EUR/GJ')).out.split('\n')).toEqual([
      'time                       product  contract  settlement [EUR/GJ]  volume',
      '2024-01-31T00:00:00+01:00  M+1      Feb-24                     20       5',
      '2024-02-01T00:00:00+01:00  M+1      Mar-24                     10       -',
      '',
    ]);
  });

  it.each([
    [
      'B/power',
      'time,product,settlement [EUR/MWh],volume\n2024-01-31,Feb-24,72,5\n2024-01-31,Mar-24,54,\n2024-02-01,Mar-24,36,\n',
    ],
    ['B/book', 'time,product,bestBidPrice [EUR/MWh],bestBidQuantity\n2024-01-31,Feb-24,70,3\n'],
    [
      'B/odd B/power --product =A1 --product Feb-24',
      "time,curve,product,settlement [EUR/MWh],volume\n2024-01-31,B/odd,'=A1,1,\n2024-01-31,B/power,Feb-24,72,5\n",
    ],
  ])('writes %s as CSV', async (what, out) => {
    const { run } = await served();
    expect((await run(`${what} --format csv --time-format local`)).out).toBe(out);
  });

  it.each([
    ['power', 'assessment', '--format csv'],
    ['power', 'assessment', '--format xlsx'],
    ['power', 'assessment', '--format csv --product M+1 --product M+2'],
    ['book', 'bidask', '--format csv --decimal-mark comma'],
    ['book', 'bidask', '--format xlsx'],
  ])('writes %s for --type %s with %s, which imports back', async (name, type, flags) => {
    const { shell, url, run } = await served();
    await save(shell, `query B/${name} ${DAYS} --url ${url} ${flags}`, 'out');
    const line = `import out --provider Copy --name ${name} --type ${type} ${BERLIN} --url ${url}`;
    expect(await shell.wellhead(line)).toMatchObject({ status: 0, err: '' });
    expect(await run(`Copy/${name}`)).toEqual(await run(`B/${name}`));
  });

  it('writes several curves, which import back under their names', async () => {
    const { shell, url, run } = await served();
    await save(shell, `query B/odd B/power ${DAYS} --url ${url} --format xlsx`, 'out');
    await shell.wellhead(
      `import out --provider Copy --type assessment --other-products keep ${BERLIN} --url ${url}`,
    );
    for (const name of ['odd', 'power'])
      expect(await run(`Copy/${name}`)).toEqual(await run(`B/${name}`));
  });

  it("prints the SDK's rows as JSON", async () => {
    const { run } = await served();
    const { out } = await run('B/power --product Feb-24 --format json');
    expect(JSON.parse(out)[0]).toMatchObject({ product: 'Feb-24', settlement: 72, open: null });
  });

  it('warns if there is no quote', async () => {
    const { run } = await served();
    expect((await run('B/power --product Dec-30')).err).toMatch(
      /^warning: No product has a quote/m,
    );
  });

  it.each([
    ['B/power --granularity Month', /--granularity is for series/],
    ['B/power --rule SumAndDivide', /--rule is for series/],
    ['B/power B/book', /differ in type/],
  ])('refuses %s', async (line, message) => {
    const { run } = await served();
    expect(await run(line)).toMatchObject({ out: '', err: expect.stringMatching(message) });
  });
});
