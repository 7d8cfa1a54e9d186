import { createClient, forwardCurve } from '@wellhead/sdk';
import { describe, expect, it } from 'vitest';
import { createShell } from '../cli.test-support.js';

const FUTURES = `Trade date,Contract,Settlement [EUR/MWh],Volume
2026-01-30,Feb 26,100,5
2026-01-30,Mar 26,90,6
2026-01-30,Cal 27,80,7
2026-02-02,Mar 26,91,8
`;
const WIND = `issued,time,wind [MW]
2026-01-14 06:00,2026-01-15 00:00,10
2026-01-14 06:00,2026-01-15 01:00,11
2026-01-14 18:00,2026-01-15 00:00,12
2026-01-14 18:00,2026-01-15 01:00,13
`;
const timeZone = 'Europe/Berlin';

async function open(files: Record<string, string>, flags = '') {
  const shell = createShell({ 'futures.csv': FUTURES, 'wind.csv': WIND, ...files });
  const { url } = await shell.serve(`--db :memory: ${flags}`);
  const client = createClient({ baseUrl: url, apiKey: 'dev' });
  return {
    ...client,
    load: (line: string) =>
      shell.wellhead(`import ${line} --provider Acme --time-zone ${timeZone} --url ${url}`),
    entry: (name: string) => client.registry.readMarketDataRegistryByName('Acme', name),
    assessments: (products: string[], from = '2026-01-30', to = '2026-02-03') =>
      client.query
        .createMarketAssessment()
        .forMarketData([{ provider: 'Acme', name: 'futures' }])
        .forProducts(products)
        .inAbsoluteDateRange(from, to)
        .inTimeZone(timeZone)
        .withFillNone()
        .execute(),
  };
}

describe('wellhead import --type', () => {
  it.each(['', '--strict'])(
    'stores one curve for relative products and forward curves %s',
    async (flags) => {
      const { load, assessments, entry } = await open({}, flags);
      const { out, err } = await load('futures.csv --type assessment');
      expect(err).toBe('');
      expect(out).toMatch(/products +Feb-26, Mar-26, Cal-27\n/);
      expect(await entry('futures')).toMatchObject({
        type: 'MarketAssessment',
        unitOfMeasure: 'EUR/MWh',
      });
      expect((await assessments(['M+1'])).map((row) => row.settlement)).toEqual([100, 91]);
      const day = await assessments(['M+1', 'M+2', 'Y+1'], '2026-01-30', '2026-01-31');
      const { series } = forwardCurve(day, { market: 'DE-power' });
      expect([series.at('2026-03-10T12:00'), series.at('2027-03-10T12:00')]).toEqual([90, 80]);
      expect((await load('futures.csv --type assessment')).out).toMatch(/Nothing changed/);
    },
  );

  it("keeps a curve's unit, zone, spellings and other fields", async () => {
    const { load, assessments, registry } = await open({
      'b.csv': 'Date,Cal-27 [EUR/kWh]\n2026-01-30,0.5\n',
    });
    const id = { provider: 'Acme', name: 'futures' };
    await registry.registerMarketData({
      providerName: 'Acme',
      marketDataName: 'futures',
      type: 'MarketAssessment',
      originalGranularity: 'Day',
      originalTimezone: 'America/New_York',
      unitOfMeasure: 'EUR/MWh',
    });
    await registry.upsertData({
      id,
      timezone: 'America/New_York',
      marketAssessment: [['2026-01-30T00:00:00', { 2027: { settlement: 1, volume: 7 } }]],
    });
    expect((await load('b.csv --type assessment --name futures')).out).toMatch(
      /quotes +1, 1 changed/,
    );
    expect(await assessments(['2027', 'Cal-27'])).toMatchObject([
      { product: '2027', settlement: 500, volume: 7 },
    ]);
  });

  it('stores hourly bids and asks over a repeated hour', async () => {
    const rows = [1, 2, 2, 3].map((hour, at) => `2025-10-26 0${hour}:00,${at},${at + 2}\n`);
    const { load, query } = await open({
      'book.csv': `Time,Nov-25 Bid,Nov-25 Ask\n${rows.join('')}`,
    });
    await load('book.csv --type bidask');
    const stored = await query
      .createBidAsk()
      .forMarketData([100000001])
      .forProducts(['M+1'])
      .inAbsoluteDateRange('2025-10-26', '2025-10-27')
      .inTimeZone(timeZone)
      .withFillNone()
      .execute();
    expect(stored.map((row) => `${row.time.slice(11)} ${row.bestAskPrice}`)).toEqual([
      '01:00:00+02:00 2',
      '02:00:00+02:00 3',
      '02:00:00+01:00 4',
      '03:00:00+01:00 5',
    ]);
    expect((await load('book.csv --type bidask')).out).toMatch(/Nothing changed/);
  });

  it('writes nothing in a dry run, or if a row is refused', async () => {
    const { load, entry } = await open({ 'bad.csv': `${FUTURES}2026-02-02,BOM,1,1\n` });
    expect((await load('futures.csv --type assessment --dry-run')).out).toMatch(/Dry run/);
    expect((await load('bad.csv --type assessment --name futures')).err).toMatch(
      /Line 6: .*"BOM".*--other-products/,
    );
    expect(await entry('futures')).toBeNull();
  });

  it('removes its new curves if the server refuses one of them', async () => {
    const csv = `Date,Hub,Contract,Price\n2026-01-30,TTF,Feb-26,1\n2026-01-30,THE,${'x'.repeat(300)},2\n`;
    const { load, entry } = await open({ 'gas.csv': csv });
    const { status, err } = await load('gas.csv --type assessment --other-products keep');
    expect([status, err]).toEqual([1, expect.stringMatching(/Nothing was written\.\n$/)]);
    expect([await entry('TTF gas'), await entry('THE gas')]).toEqual([null, null]);
  });

  it('changes no stored curve if a later one is refused', async () => {
    const rows = (ttf: number, other: string): string =>
      `Date,Hub,Contract,Price\n2026-01-30,TTF,Feb-26,${ttf}\n2026-01-30,THE,${other},2\n`;
    const files = { 'gas.csv': rows(1, 'Feb-26'), 'next.csv': rows(5, '*') };
    const { load, query } = await open(files);
    await load('gas.csv --type assessment');
    const { status, err } = await load(
      'next.csv --type assessment --name gas --other-products keep',
    );
    expect([status, err]).toEqual([1, expect.stringMatching(/Nothing was written\.\n$/)]);
    const stored = await query
      .createMarketAssessment()
      .forMarketData([{ provider: 'Acme', name: 'TTF gas' }])
      .forProducts(['Feb-26'])
      .inAbsoluteDateRange('2026-01-30', '2026-01-31')
      .inTimeZone(timeZone)
      .execute();
    expect(stored.map(({ settlement }) => settlement)).toEqual([1]);
  });

  it('refuses a curve of another type or currency', async () => {
    const { load } = await open({ 'b.csv': 'Date,Contract,Bid [GBP/MWh]\n2026-01-30,Feb-26,1\n' });
    await load('futures.csv --type assessment');
    expect((await load('b.csv --type bidask --name futures')).err).toMatch(
      /of type MarketAssessment/,
    );
    expect(
      (await load('b.csv --type assessment --name futures --field settlement=Bid')).err,
    ).toMatch(/Cannot convert the file's GBP\/MWh/);
  });
});

describe('wellhead import --version-column', () => {
  it.each(['', '--strict'])('stores versions that a gate chooses among %s', async (flags) => {
    const { load, query } = await open({}, flags);
    const { out } = await load('wind.csv --version-column issued --name forecast');
    expect(out).toMatch(
      /versions +2, 2026-01-14T06:00:00 to 2026-01-14T18:00:00, in Europe\/Berlin\n/,
    );
    expect(out).toMatch(/4 \(0 missing\)\n\nImported 1 curve\./);
    const knownAt = async (time: string) => {
      const rows = await query
        .createVersioned()
        .forMarketData([{ provider: 'Acme', name: 'forecast' }])
        .inAbsoluteDateRange('2026-01-15', '2026-01-16')
        .inTimeZone(timeZone)
        .inGranularity('Hour')
        .forGate({ daysBefore: 1, time, timeZone, versionsIn: timeZone })
        .withFillNone()
        .execute();
      return rows.map(({ value }) => value);
    };
    expect([await knownAt('12:00'), await knownAt('18:00')]).toEqual([
      [10, 11],
      [12, 13],
    ]);
  });

  it('writes no curve if one of them holds actual values', async () => {
    const { load, entry } = await open({
      'actual.csv': 'time,solar [MW]\n2026-01-15 00:00,1\n2026-01-15 01:00,1\n',
      'both.csv': WIND.replaceAll('\n', ',5\n').replace('[MW],5', '[MW],solar [MW]'),
    });
    await load('actual.csv');
    expect((await load('both.csv --version-column issued')).err).toMatch(
      /Acme\/solar holds actual values/,
    );
    expect(await entry('wind')).toBeNull();
  });
});

describe('wellhead import with no such flag', () => {
  it('names the flag that the file seems to need', async () => {
    const { load } = await open({});
    expect((await load('futures.csv --dry-run')).err).toMatch(/Set --type to assessment/);
    expect((await load('wind.csv')).err).toMatch(/"issued" looks like .* Set --version-column/);
  });
});
