import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { createEmulator } from '@wellhead/emulator';
import type { Store } from '@wellhead/emulator/store';
import { createClient, type FullClient } from '@wellhead/sdk';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createShell } from '../cli/cli.test-support.js';
import { createDuckDbEvaluator } from '../duckdb/duckdb-evaluator.js';
import { fixture, useFormatFiles } from './format-files.test-support.js';

// These files stand for users' data. If a test fails, mend the code: never write them again.
const SOURCES = useFormatFiles(2);
const [LOAD, FORECAST, FUTURES, BOOK, AUCTION, GAS, TOTAL, DOUBLED, CHARGING, SENSOR, WIND, PLAN] =
  Array.from({ length: 12 }, (_, index) => 100_000_001 + index);
const DAY = ['2024-10-27', '2024-10-28'];
const BEFORE_CORRECTIONS = '2024-11-01T10:30:00Z';

const sqlEvaluator = createDuckDbEvaluator();
afterAll(() => sqlEvaluator.close());

const at = (clock) => `2024-10-27T${clock}:00Z`;
const values = (rows) => rows.map((row) => row.value);
const spans = (rows) =>
  rows.map((row) => [row.validTime.slice(11, 16), row.validTimeEnd.slice(11, 16), row.value]);

it('passes the check of a database', { timeout: 60_000 }, async () => {
  const shell = createShell();
  copyFileSync(fixture('format-2.db'), join(shell.cwd, 'copy.db'));
  expect(await shell.wellhead('check --db copy.db')).toMatchObject({ status: 0 });
});

describe.each(Object.keys(SOURCES))('the format-2 %s', { timeout: 60_000 }, (source) => {
  let store: Store;
  let client: FullClient;
  let other: FullClient;
  let recorded: FullClient;
  beforeAll(async () => {
    store = await SOURCES[source]();
    const now = () => Date.parse('2024-11-02T18:00:00Z');
    const { fetch } = createEmulator({ store, sqlEvaluator, now });
    [client, other, recorded] = ['', 'other/', 'recorded/'].map((tenant) =>
      createClient({ baseUrl: `http://localhost/${tenant}`, apiKey: 'k', fetch, onWarning() {} }),
    );
  }, 60_000);
  afterAll(() => store.close());

  const ask = (kind, id, dates = DAY, { query } = client) =>
    query[`create${kind}`]()
      .forMarketData([id])
      .inAbsoluteDateRange(...dates);
  const hours = async (id) =>
    values(
      await ask('Actual', id)
        .inTimeZone('Europe/Berlin')
        .inGranularity('Hour')
        .withFillNone()
        .execute(),
    );

  it('has its entries, filter and time transform', async () => {
    const { registry } = client;
    expect(await registry.readMarketDataRegistryByName('Acme', 'gas')).toMatchObject({
      marketDataId: GAS,
      originalGranularity: 'Day',
      originalTimezone: 'Europe/Berlin',
      unitOfMeasure: 'MWh',
      aggregationRule: 'SumAndDivide',
      transform: { id: 3, name: 'Shift', period: 'Day', positiveShift: 'PT6H' },
    });
    expect(await registry.readFilter(1)).toMatchObject({
      name: 'South',
      filters: { Area: ['Süd'] },
    });
    expect((await registry.searchFacet()).countResults).toBe(12);
    for (const search of [{ searchText: 'süd loa' }, { filters: { Area: ['Süd'] } }])
      expect((await registry.searchFacet(search)).results).toMatchObject([{ marketDataId: LOAD }]);
  });

  it("has both of a clock change's 02:00s, their sum in kW and their SQL transform", async () => {
    expect(await hours(LOAD)).toEqual([10.5, 21]);
    expect(await hours(TOTAL)).toEqual([10_500, 21_000]);
    expect(await hours(DOUBLED)).toEqual([21, 42]);
  });

  it('has its versions, assessments, quotes and auctions', async () => {
    const versions = await ask('Versioned', FORECAST)
      .inGranularity('Day')
      .forLastNVersions(2)
      .execute();
    expect(Object.fromEntries(versions.map((row) => [row.version, row.value]))).toEqual({
      '2024-10-25T06:00:00': 100,
      '2024-10-26T06:00:00': 110,
    });
    const quotes = (kind, id) => ask(kind, id).forProducts(['Dec-24']).withFillNone().execute();
    expect(await quotes('MarketAssessment', FUTURES)).toMatchObject([
      {
        settlement: 1,
        open: 2,
        close: 3,
        high: 4,
        low: 5,
        volumePaid: 6,
        volumeGiven: 7,
        volume: 8,
      },
    ]);
    expect(await quotes('BidAsk', BOOK)).toMatchObject([
      {
        bestBidPrice: 1,
        bestAskPrice: 2,
        bestBidQuantity: 3,
        bestAskQuantity: 4,
        lastPrice: 5,
        lastQuantity: 6,
      },
    ]);
    expect(await ask('Auction', AUCTION).execute()).toMatchObject([
      {
        side: 'Bid',
        price: 50,
        quantity: 5,
        acceptedPrice: 49,
        acceptedQuantity: 4,
        blockType: 'Block',
      },
      { side: 'Offer', price: 48, quantity: 7 },
    ]);
  });

  it('has intervals that a later write cut and displaced', async () => {
    const { registry } = client;
    expect(spans(await registry.readFlat({ id: CHARGING }))).toEqual([
      ['09:00', '10:00', 10],
      ['10:00', '10:30', 1],
      ['10:30', '11:30', 10],
      ['11:30', '13:00', 6],
    ]);
    expect(spans(await registry.readFlat({ id: CHARGING, asOf: BEFORE_CORRECTIONS }))).toEqual([
      ['09:00', '12:00', 30],
      ['12:00', '12:15', 7],
    ]);
    expect(await registry.readHistory({ id: CHARGING, validTime: at('09:00') })).toMatchObject([
      { value: 30, changedBy: 'meter' },
      { value: 10, changedBy: null },
    ]);
    expect(await hours(CHARGING)).toEqual([10, 6, 7, 4]);
  });

  it('has points with statuses, and the line between them', async () => {
    expect(await client.registry.readFlat({ id: SENSOR })).toMatchObject([
      { validTime: at('09:00'), value: 10, status: 'good' },
      { validTime: at('10:00'), value: 30, status: 'uncertain' },
      { validTime: '2024-10-27T10:30:00.250Z', value: 99, status: 'bad' },
    ]);
    expect(await hours(SENSOR)).toEqual([20]);
  });

  it('has a series and records from one run', async () => {
    const run = {
      writtenAt: '2024-11-01T10:00:00Z',
      version: '2024-10-27T06:00:00',
      workflowId: 'day-ahead',
      runId: 'run-17',
      runParams: { model: 'b' },
      changedBy: 'scheduler',
      runStartTime: at('05:50'),
      runFinishTime: at('05:55'),
    };
    expect(await client.registry.readHistory({ id: WIND })).toMatchObject([
      { ...run, value: 12 },
      { ...run, value: 15 },
    ]);
    expect(await client.registry.readHistory({ id: PLAN })).toMatchObject([{ ...run, value: 3 }]);
    expect(await hours(PLAN)).toEqual([1, 2]);
  });

  it('has its history, with notes and deletes', async () => {
    const { registry } = client;
    expect(await registry.readHistory({ id: LOAD, validTime: at('01:00') })).toMatchObject([
      { value: -20, unit: 'MW', annotation: null },
      {
        value: 21,
        annotation: 'Read again',
        tags: ['checked'],
        changedBy: 'desk',
        reason: 'Meter fault',
      },
    ]);
    expect(await registry.readHistory({ id: LOAD, validTime: at('03:00') })).toMatchObject([
      { action: 'set', value: 40 },
      { action: 'delete' },
    ]);
    expect(values(await registry.readFlat({ id: LOAD, asOf: BEFORE_CORRECTIONS }))).toEqual([
      10.5,
      -20,
      null,
      40,
    ]);
  });

  it('has an override and a fallback', async () => {
    const days = ask('Actual', GAS, ['2024-10-25', '2024-10-28']).inGranularity('Day');
    expect(values(await days.execute())).toEqual([240, 250, 48]);
    expect(values(await days.skipOverrides().execute())).toEqual([240, 9999, null]);
    const comments = [];
    for await (const { comment } of client.registry.iterateOverrideMetadata(GAS))
      comments.push(comment);
    expect(comments).toHaveLength(2);
    expect(comments).toContain('Meter fault');
  });

  it('has a quality rule that fails for want of November, and an alert that has run twice', async () => {
    const { dataQuality } = client;
    expect(await dataQuality.readDataQualityRuleById(1)).toMatchObject({ name: 'Yesterday' });
    expect(await dataQuality.getMarketDataDqStatusSummary({ marketDataIds: [LOAD] })).toMatchObject(
      [{ statusSummary: { overallStatus: 'KO' } }],
    );
    expect(await dataQuality.readQualityNotificationAlertById(1)).toMatchObject({
      name: 'Digest',
      mailNotifications: [{ recipients: ['desk@example.com'] }],
    });
    expect(await dataQuality.readQualityNotificationAlertAssignmentById(1)).toMatchObject({
      alertId: 1,
      marketDataId: LOAD,
    });
    expect(await dataQuality.readAlertScheduleList(1)).toHaveLength(2);
  });

  it('has its GME offers', async () => {
    const offers = client.gme.createQuery().forDate(DAY[0]).forPurpose('OFF').forStatus('ACC');
    expect((await offers.execute()).data).toMatchObject([
      { unit: 'UP_GAS', generationType: 'GAS', hour: 25, quantity: 380, energyPrice: 95 },
    ]);
  });

  it('has a second tenant, with a group, a role, a key and pruned history', async () => {
    const { access, registry } = other;
    expect(await access.readAuthGroup(1)).toMatchObject({ name: 'Desk', users: ['reader'] });
    expect(await access.readRolesByPath('/marketdata/')).toMatchObject([
      { roles: [{ role: 'Reader', principal: { principalType: 'Group', principalId: '1' } }] },
    ]);
    expect(await access.readApiKeyById(1)).toMatchObject({
      usagePerDay: 5,
      expiresAt: '2030-01-01T00:00:00Z',
      description: 'Reports',
    });
    const id = 100_000_001;
    expect(await registry.readHistory({ id })).toMatchObject([
      { validTime: '1969-12-01', value: 8 },
    ]);
    await expect(registry.readFlat({ id, asOf: BEFORE_CORRECTIONS })).rejects.toThrow(/pruned/);
  });

  it('has a recording with a local edit, and knows what it lacks', async () => {
    const days = (...dates) =>
      ask('Actual', 100_000_001, dates, recorded).inGranularity('Day').execute();
    const outlook = ask('Versioned', 100_000_002, DAY, recorded).inGranularity('Day');
    expect(values(await days('2024-10-26', '2024-10-28'))).toEqual([79, 81]);
    expect(values(await outlook.forLastNVersions(1).execute())).toEqual([5]);
    expect(await recorded.registry.readFilter(1)).toMatchObject({ name: 'Prices' });
    await expect(days('2024-06-01', '2024-06-02')).rejects.toMatchObject({ status: 424 });
  });

  it('takes new curves and corrections, counting on from where it was', async () => {
    const { registry } = client;
    const [{ valueId }] = await registry.readFlat({ id: CHARGING });
    await registry.updateRecords({ records: [{ valueId, value: 11 }] });
    const records = [{ validTime: at('09:00'), value: 1 }];
    await registry.insertBatch([{ provider: 'Acme', name: 'new', records }]);

    expect(await hours(CHARGING)).toEqual([11, 6, 7, 4]);
    expect(await registry.readMarketDataRegistryByName('Acme', 'new')).toMatchObject({
      marketDataId: PLAN + 1,
    });
  });
});
