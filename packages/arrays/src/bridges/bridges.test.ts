import { TimeSeries, TimeSeriesTable } from '@wellhead/series';
import { expect, it } from 'vitest';
import {
  array,
  BinEdgeError,
  DataArray,
  DimensionError,
  DTypeError,
  fromTimeSeries,
  fromTimeSeriesTable,
  timeEdges,
  toTimeSeries,
  toTimeSeriesTable,
} from '../index.js';

const timeZone = 'Europe/Berlin';
const series = (init = {}) =>
  TimeSeries.from({
    start: '2025-10-25',
    granularity: 'Day',
    timeZone,
    unit: 'MWh',
    values: [1, null, 3],
    ...init,
  });
const ticks = (...times) => times.map((time) => BigInt(Date.parse(time)));
const along = (values) => array({ dims: ['time'], values });

it('gives a day on which the clocks go back a bin of 25 hours', () => {
  const load = fromTimeSeries(series());
  expect([...load.coords.get('time').values]).toEqual(
    ticks('2025-10-24T22:00Z', '2025-10-25T22:00Z', '2025-10-26T23:00Z', '2025-10-27T23:00Z'),
  );
  expect([...load.values]).toEqual([1, Number.NaN, 3]);
});

it('sums hours into a local day of 23', () => {
  const hours = series({ start: '2025-03-29', granularity: 'Hour', values: Array(47).fill(1) });
  const time = timeEdges({ start: '2025-03-29', length: 2, granularity: 'Day', timeZone });
  expect(toTimeSeries(fromTimeSeries(hours).rebin({ time }), { timeZone }).toPoints()).toEqual([
    { time: '2025-03-29T00:00:00+01:00', value: 24 },
    { time: '2025-03-30T00:00:00+01:00', value: 23 },
  ]);
});

it.each([
  { name: 'load' },
  { unit: null },
  { coverage: [0.25, 0, 1] },
  { start: '2025-10-26T02:30+02:00', granularity: 'FifteenMinute' },
  { start: '2025-10-26', granularity: 'Hour', timeZone: 'Asia/Kathmandu' },
  { start: '2025-03-30', values: [1] },
  { dayStartsAt: '06:00' },
  { start: '2025-03-30', dayStartsAt: '02:30' },
  { start: '2018-11-04', timeZone: 'America/Sao_Paulo' },
  { start: '2025-10-20', granularity: 'Week' },
  { start: '2024-02-01', granularity: 'Month' },
  { start: '2024-04-01', granularity: 'Quarter' },
  { start: '2024-10-01', granularity: 'Year', dayStartsAt: '06:00', yearStartsIn: 10 },
])('round-trips a series with %j, given only its zone', (init) => {
  const original = series(init);
  const back = toTimeSeries(fromTimeSeries(original), { timeZone: original.timeZone });
  expect(back.toJSON()).toEqual(original.toJSON());
});

it('shares no memory with the series', () => {
  const original = series();
  fromTimeSeries(original).values[0] = 9;
  expect(original.at(0)).toBe(1);
});

it('reads edges in any time unit, and makes masked values missing', () => {
  const time = fromTimeSeries(series()).coords.get('time').to({ unit: 'ns' });
  const source = new DataArray({
    data: along([1n, 2n, 3n]),
    coords: { time },
    masks: { bad: along([true, false, false]) },
  });
  expect([...toTimeSeries(source, { timeZone }).values]).toEqual([Number.NaN, 2, 3]);
});

it("round-trips a table with each column's unit and coverage", () => {
  const table = TimeSeriesTable.fromColumns({
    load: series({ name: 'load', coverage: [0.5, 0, 1] }),
    price: series({ name: 'price', unit: 'EUR/MWh' }),
  });
  expect(toTimeSeriesTable(fromTimeSeriesTable(table), { timeZone }).toJSON()).toEqual(
    table.toJSON(),
  );
});

it('refuses data that is not on consecutive periods of the zone', () => {
  const load = fromTimeSeries(series());
  const back = (source, options) => () => toTimeSeries(source, { timeZone, ...options });
  expect(back(load, { timeZone: 'UTC' })).toThrow(BinEdgeError);
  expect(back(load, { granularity: 'Hour' })).toThrow(BinEdgeError);
  expect(back(load, { timeZone: undefined })).toThrow(/timeZone/);
  expect(back(load.dropCoords(['time']))).toThrow(BinEdgeError);
  expect(back(load.assignCoords({ time: along([0, 1, 2, 3]) }))).toThrow(DTypeError);
  expect(back(load.sum())).toThrow(DimensionError);
});

it('carries a basis and a day that starts before midnight there and back', () => {
  const timeZone = 'Europe/London';
  const init = { start: '2025-01-01', granularity: 'Month', timeZone, dayStartsAt: '-01:00' };
  const shaped = (shape) =>
    TimeSeries.from({ ...init, unit: 'MW', values: [10], basis: { shapes: [shape] } });
  const [peak, offPeak] = [shaped('peak'), shaped('offPeak')];

  const back = toTimeSeries(fromTimeSeries(peak), { timeZone });
  expect([back.grid.dayStartsAt, back.total().value]).toEqual(['-01:00', 2760]);
  const dataset = fromTimeSeriesTable(TimeSeriesTable.fromColumns({ peak, offPeak }));
  expect(toTimeSeriesTable(dataset, { timeZone }).column('offPeak').total().value).toBe(4680);
  expect([...fromTimeSeries(peak).sub(fromTimeSeries(offPeak)).values]).toEqual([0]);
});
