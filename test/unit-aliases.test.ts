import { createEmulator } from '@wellhead/emulator';
import { writeCsv } from '@wellhead/files';
import { createClient, TimeSeries, unit, unitAliases } from '@wellhead/sdk';
import { afterEach, beforeEach, expect, it } from 'vitest';

const baseUrl = 'http://localhost/';
const day = { start: '2024-01-01', granularity: 'Day', timeZone: 'UTC' };

beforeEach(() => {
  unitAliases.set('lot', '5 MW');
  unitAliases.set('energy', 'MWh');
});
afterEach(() => unitAliases.clear());

it('lets a client use aliases, and sends none of them', async () => {
  const emulator = createEmulator();
  const sent = [];
  const fetch = async (request) => {
    sent.push(request.url, await request.clone().text());
    return emulator.fetch(request);
  };
  const { query, registry } = createClient({ baseUrl, fetch });
  const curve = await registry.registerMarketData({
    providerName: 'Desk',
    marketDataName: 'position',
    type: 'ActualTimeSerie',
    originalGranularity: 'Day',
    originalTimezone: 'UTC',
    unitOfMeasure: 'lot',
  });
  const series = TimeSeries.from({ ...day, unit: 'lot', values: [2] });
  await registry.writeSeries({ provider: 'Desk', name: 'position' }, series);
  await registry.checkConversion(['lot', unit('lot')], 'energy');

  for (const wanted of ['energy', unit('MWh')]) {
    const [row] = await query
      .createActual()
      .forMarketData([curve.marketDataId])
      .inAbsoluteDateRange('2024-01-01', '2024-01-02')
      .inGranularity('Day')
      .inUnitOfMeasure(wanted)
      .execute();
    expect(row.value).toBe(240);
  }
  expect(curve.unitOfMeasure).toBe('5 MW');
  expect(sent.join()).not.toMatch(/lot|energy/);
  expect(writeCsv([{ name: 'position', series }])).toContain('position [5 MW]');
});

it('leaves an emulator in the same process ignorant of them', async () => {
  const check = (parameters) =>
    createEmulator().fetch(`${baseUrl}v2.1/uom/checkconversion?${parameters}`);

  expect((await check('inputUnitsOfMeasure=MW&targetUnitOfMeasure=lot')).status).toBe(400);
  expect(await (await check('inputUnitsOfMeasure=lot&targetUnitOfMeasure=MWh')).json()).toEqual({
    TargetUnitOfMeasure: 'MWh',
    ConvertibleInputUnitsOfMeasure: [],
    NotConvertibleInputUnitsOfMeasure: ['lot'],
  });
});
