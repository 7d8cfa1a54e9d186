import { createEmulator } from '@wellhead/emulator';
import { createClient, TimeSeries } from '@wellhead/sdk';
import { beforeAll, expect, it } from 'vitest';

const timeZone = 'Europe/Berlin';
const { query, registry } = createClient({
  baseUrl: 'http://localhost/',
  fetch: createEmulator().fetch,
  onWarning: () => {},
});
let id = 0;

beforeAll(async () => {
  ({ marketDataId: id } = await registry.registerMarketData({
    providerName: 'Desk',
    marketDataName: 'flow',
    type: 'ActualTimeSerie',
    originalGranularity: 'Hour',
    originalTimezone: timeZone,
    aggregationRule: 'SumAndDivide',
    unitOfMeasure: 'MWh',
  }));
  const hours = { start: '2025-09-29', end: '2025-11-03', granularity: 'Hour', timeZone };
  const series = TimeSeries.constant({ ...hours, unit: 'MWh', value: 10 });
  await registry.writeSeries({ provider: 'Desk', name: 'flow' }, series);
});

function rowsOf(granularity, from, to, transform) {
  const base = query
    .createActual()
    .forMarketData([id])
    .inAbsoluteDateRange(from, to)
    .inGranularity(granularity)
    .inTimeZone(timeZone);
  return (transform ? base.withTimeTransform(transform) : base).execute();
}

it.each([
  ['Hour', '2025-10-26', '2025-10-27', undefined, '00:00'],
  ['Hour', '2025-10-25', '2025-10-26', 'GASDAY66', '00:00'],
  ['Day', '2025-10-24', '2025-11-05', undefined, '00:00'],
  ['Day', '2025-10-24', '2025-11-05', 'GASDAY66', '06:00'],
  ['Week', '2025-10-20', '2025-11-03', 'GASDAY66', '06:00'],
  ['Month', '2025-10-01', '2025-12-01', 'GASDAY66', '06:00'],
  ['Year', '2025-01-01', '2027-01-01', 'THERMALYEAR', '00:00'],
])('reads rows by %s from %s to %s under %s', async (granularity, from, to, transform, start) => {
  const rows = await rowsOf(granularity, from, to, transform);
  for (const options of [{}, { granularity }]) {
    const series = TimeSeries.fromPoints(rows, { ...options, timeZone, unit: 'MWh' });
    expect([series.granularity, series.grid.dayStartsAt]).toEqual([granularity, start]);
    expect(series.toPoints()).toEqual(rows.map((row) => ({ time: row.start, value: row.value })));
    expect([...series.coverage()]).toEqual(
      rows.map(({ value, coverage = 1 }) => (value === null ? 0 : coverage)),
    );
    const power = series.convertUnit('MW').values.filter((value) => !Number.isNaN(value));
    expect(power.length).toBeGreaterThan(0);
    for (const value of power) expect(value).toBeCloseTo(10, 9);
  }
});

it.each([
  ['Day', '2026-02-01', '2026-01-31', '2026-02-01', 240],
  ['Month', '2026-02-01', '2026-01-31', '2026-02-28', 6720],
])('gives a %s that starts at 23:00 to the later date', (granularity, date, from, to, energy) => {
  const row = { time: `${date}T00:00Z`, start: `${from}T23:00Z`, end: `${to}T23:00Z`, value: 10 };
  const series = TimeSeries.fromPoints([row], { timeZone: 'Europe/London', unit: 'MW' });
  expect([series.granularity, series.grid.dayStartsAt]).toEqual([granularity, '-01:00']);
  expect(series.convertUnit('MWh').at(0)).toBe(energy);
});
