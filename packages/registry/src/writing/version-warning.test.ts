import { createEmulator } from '@wellhead/emulator';
import { TimeSeries } from '@wellhead/series';
import { DateTime } from 'luxon';
import { describe, expect, it } from 'vitest';
import { MarketDataService } from '../index.js';

const id = { provider: 'Acme', name: 'wind' };
const HOUR = '2024-11-01T00:00:00Z';
const series = TimeSeries.from({ start: HOUR, granularity: 'Hour', timeZone: 'UTC', values: [2] });
const inZone = (instant, zone) => DateTime.fromISO(instant, { zone });
const NOON_IN_BERLIN = inZone('2024-10-01T10:00Z', 'Europe/Berlin');

/** A forecast whose version 2024-10-01T12:00:00 holds the value 1. */
async function setUp(onWarning) {
  const { fetch } = createEmulator();
  const warnings = [];
  const registry = new MarketDataService({
    baseUrl: 'http://localhost/',
    fetch,
    onWarning: onWarning ?? ((warning) => warnings.push(warning)),
  });
  const handle = registry.getMarketDataReference(id);
  await handle.register({
    type: 'VersionedTimeSerie',
    originalGranularity: 'Hour',
    originalTimezone: 'UTC',
  });
  await registry.upsertData({
    id,
    version: '2024-10-01T12:00:00',
    timezone: 'UTC',
    rows: [[HOUR, 1]],
  });
  const stored = async () =>
    (await registry.readOverlapping({ id })).map(({ version, value }) => [version, value]);
  return { registry, handle, warnings, stored };
}

const WRITES = {
  upsertData: ({ registry }, version) =>
    registry.upsertData({ id, version, timezone: 'UTC', rows: [[HOUR, 2]] }),
  writeSeries: ({ registry }, version) => registry.writeSeries(id, series, { version }),
  insertBatch: ({ registry }, version) => registry.insertBatch([{ ...id, series }], { version }),
  updateRecords: ({ registry }, version) =>
    registry.updateRecords({ records: [{ id, version, validTime: HOUR, value: 2 }] }),
  save: ({ handle }, version) => {
    const writer = handle.editVersioned(version);
    writer.addData(HOUR, 2);
    return writer.save();
  },
  deleteData: ({ registry }, version) =>
    registry.deleteData({ id, version, rangeStart: '2024-01-01', rangeEnd: '2025-01-01' }),
  delete: ({ handle }, version) => handle.editVersioned(version).delete(),
};

describe.each(Object.entries(WRITES))('%s', (name, write) => {
  const after = name.startsWith('delete') ? [] : [['2024-10-01T12:00:00', 2]];

  it('warns once of a dropped offset, and keeps the clock reading as the version', async () => {
    const context = await setUp();
    await write(context, NOON_IN_BERLIN);
    expect(context.warnings).toMatchObject([{ code: 'VERSION_OFFSET' }]);
    expect(await context.stored()).toEqual(after);
  });

  it('takes a DateTime in UTC with no warning', async () => {
    const context = await setUp('throw');
    await write(context, inZone('2024-10-01T12:00Z', 'UTC'));
    expect(await context.stored()).toEqual(after);
  });

  it("changes nothing with onWarning: 'throw'", async () => {
    const context = await setUp('throw');
    await expect(write(context, NOON_IN_BERLIN)).rejects.toMatchObject({ code: 'VERSION_OFFSET' });
    expect(await context.stored()).toEqual([['2024-10-01T12:00:00', 1]]);
  });
});

it.each(['Europe/Berlin', 'Europe/London'])(
  'warns of both versions in the repeated hour of %s',
  async (zone) => {
    const context = await setUp();
    for (const instant of ['2024-10-27T00:30Z', '2024-10-27T01:30Z'])
      await WRITES.writeSeries(context, inZone(instant, zone));
    const overwrites = { message: expect.stringContaining('overwrites') };
    expect(context.warnings).toMatchObject([overwrites, overwrites]);
  },
);

it("warns where knownTo lets in a version later than its DateTime's clock", async () => {
  const { registry, warnings } = await setUp();
  const read = (instant, zone) => registry.readFlat({ id, knownTo: inZone(instant, zone) });
  await read('2024-10-01T13:00Z', 'Europe/Berlin');
  await read('2024-10-01T17:00Z', 'America/New_York');
  expect(warnings).toEqual([]);
  expect(await read('2024-10-01T13:00Z', 'America/New_York')).toHaveLength(1);
  expect(warnings).toMatchObject([{ code: 'VERSION_OFFSET' }]);
});
