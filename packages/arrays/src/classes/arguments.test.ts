import { TimeSeries, TimeSeriesTable } from '@wellhead/series';
import { expect, it } from 'vitest';
import * as a from '../index.js';

const x = a.array({ dims: ['x'], values: [1, 2, 3] });
const grid = x.mul(x.renameDims({ x: 'y' }));
const da = new a.DataArray({ data: x, coords: { x, y: x }, masks: { m: x.gt(5), n: x.gt(6) } });
const set = new a.Dataset({ data: { da } });
const binned = da.bin({ x: 2 });
const sizes = { x: 1 };
const series = TimeSeries.from({
  start: '2025-01-01',
  granularity: 'Day',
  timeZone: 'UTC',
  unit: 'MWh',
  values: [1],
});
const daily = a.fromTimeSeries(series);
const dailySet = new a.Dataset({ data: { daily } });

/** Each call has something that JavaScript would let pass, and the error must name it. */
it.each([
  ['"units"', () => a.array({ dims: ['x'], values: [1], units: 'm' })],
  ['"variance"', () => a.array({ dims: ['x'], values: [1], variance: [1] })],
  ['"variances"', () => a.scalar(1, { variances: 1 })],
  ['"unit"', () => a.index(1, { unit: 'm' })],
  ['"variances"', () => a.zeros({ sizes, variances: true })],
  ['"unti"', () => a.array({ name: 'load', dims: ['x'], values: [1], unti: 'm' })],
  ['"step"', () => a.arange('x', 0, 9, { unit: 'm', step: 3 })],
  ['"unit"', () => new a.DataArray({ data: x, unit: 'm' })],
  ['"unit"', () => a.fromRows([{ value: 1 }], { dim: 'x', unit: 'm' })],
  ['"unit"', () => a.fromTimeSeries(series, { dim: 't', unit: 'kWh' })],
  ['"unit"', () => a.toTimeSeriesTable(dailySet, { timeZone: 'UTC', unit: 'kWh' })],
  ['"axis"', () => grid.var({ ddof: 0, axis: 0 })],
  ['"dims"', () => a.ones({ sizes, dims: ['y'], shape: [2] })],
  ['"with_variances"', () => a.empty({ sizes, with_variances: true })],
  ['"variances"', () => a.full({ sizes, value: 1, variances: 1 })],
  ['"unit"', () => a.zerosLike(x, { unit: 'm' })],
  ['"dtype"', () => a.fullLike(x, 1, { dtype: 'int32' })],
  ['[1, 2]', () => a.onesLike([1, 2])],
  ['"step"', () => a.arange('x', 0, 9, { step: 3 })],
  ['"m"', () => a.arange('x', 0, 9, 1, 'm')],
  ['"m"', () => a.linspace('x', 0, 1, 2, 'm')],
  ['"base"', () => a.geomspace('x', 1, 2, 2, { base: 2 })],
  ['"endPoint"', () => a.logspace('x', 1, 2, 2, { endPoint: false })],
  ['"timeZone"', () => a.datetime('2025-01-01', { timeZone: 'Europe/Rome' })],
  ['"timeZone"', () => a.datetimes({ dims: ['t'], values: ['2025-01-01'], timeZone: 'CET' })],
  ['"m"', () => a.vector([1, 2, 3], 'm')],
  ['"variances"', () => a.vectors({ dims: [], values: [1, 2, 3], variances: [1, 1, 1] })],
  ['"withVariances"', () => a.physicalConstant('proton mass', { withVariances: true })],
  ['"mask"', () => new a.DataArray({ data: x, mask: {} })],
  ['"price"', () => new a.Dataset({ price: x })],
  ['{ data, coords }', () => new a.Dataset(new Map([['price', x]]))],
  ['"out"', () => x.add(x, { out: x })],
  ['"out"', () => x.neg({ out: x })],
  ['"output"', () => x.sqrt({ output: x })],
  ['2', () => x.round(2)],
  ['10', () => x.log(10)],
  ['7', () => x.addInPlace(1, 7)],
  ['"copy"', () => x.to({ unit: '%' }, { copy: false })],
  ['false', () => x.copy(false)],
  ['"shallow"', () => set.copy({ shallow: true })],
  ['{ start, stop }', () => x.slice(0, 2)],
  ['{ start, stop }', () => da.slice('x', 0, 2)],
  ['{ start, stop }', () => set.sel('x', 1, 2)],
  ['"y"', () => grid.sum('x', 'y')],
  ['"skipNaN"', () => da.mean('x', { skipNaN: true })],
  ['"dims"', () => grid.var({ ddof: 0, dims: 'x' })],
  ['"x"', () => grid.std({ ddof: 0 }, 'x')],
  ['"mode"', () => x.cumsum('x', { mode: 'exclusive' })],
  ['"x"', () => a.reduce([x, x]).sum('x')],
  ['"x"', () => binned.bins.sum('x')],
  ['"descending"', () => da.sort('x', 'descending')],
  ['"dim"', () => grid.flatten({ dim: ['x'], to: 'z' })],
  ['"y"', () => da.dropCoords('x', 'y')],
  ['"n"', () => da.dropMasks('m', 'n')],
  ['"dims"', () => da.hist({ x: 2 }, { dims: [] })],
  ['"y"', () => da.group('x', 'y')],
  ['merge(merge(a, b), c)', () => a.merge(set, set, set)],
  ['"fill_value"', () => a.lookup(da, { fill_value: 0 })],
  ['"keep_inputs"', () => da.transformCoords('z', { z: 'x' }, { keep_inputs: false })],
  ['"output"', () => da.transformCoords('z', { z: { inputs: ['x'], fn: (v) => v, output: [] } })],
  ['"bound"', () => a.curveFit((t, { k }) => t.mul(k), da, { p0: { k: 1 }, bound: {} })],
  ['"rows"', () => da.toString({ rows: 1 })],
  ['"values"', () => da.toRows({ values: 'v' })],
  ['"variances"', () => set.toRows({ variances: 'v' })],
  ['"units"', () => a.fromRows([{ value: 1 }], { units: {} })],
  ['"m"', () => a.fromRows([{ value: 1 }], { columns: { value: 'm' } })],
  ['"masks"', () => a.datasetFromRows([{ m: true }], { masks: ['m'] })],
  ['"name"', () => a.fromTimeSeries(series, { name: 't' })],
  ['"name"', () => a.fromTimeSeriesTable(TimeSeriesTable.fromColumns({ series }), { name: 't' })],
  ['"unit"', () => a.toTimeSeries(daily, { timeZone: 'UTC', unit: 'kWh' })],
  ['"rule"', () => a.toTimeSeriesTable(dailySet, { timeZone: 'UTC', rule: 'Undefined' })],
  [
    '"unit"',
    () => a.toTimeSeriesTable(dailySet, { timeZone: 'UTC', columns: { daily: { unit: 'kWh' } } }),
  ],
])('names %s in %s', (named, call) => {
  expect(call).toThrow(a.ArrayError);
  expect(call).toThrow(named);
});

it('lets pass what sets nothing', () => {
  expect(x.sum('x', {}).value).toBe(6);
  expect(x.sum('x', undefined).value).toBe(6);
  expect(a.scalar(1, { unit: 'm', note: undefined }).value).toBe(1);
});

it('lets functions be the callbacks of map and reduce', () => {
  expect([x, x].map(a.zerosLike)[1].sum().value).toBe(0);
  expect([4, 5].map(a.index)[1].value).toBe(5n);
  expect(['1970-01-01', '1970-01-02'].map(a.datetime)[1].value).toBe(86_400n);
  expect([set, set, set].reduce(a.merge).size).toBe(1);
});

it('lets methods be callbacks', () => {
  const total = a.scalar(0);
  new Set([a.scalar(1), a.scalar(2)]).forEach(total.addInPlace, total);

  expect(total.value).toBe(3);
  expect([1, 2].map(x.mul, x)[1].sum().value).toBe(12);
  expect(Array.from([x, x], x.add, x)[1].sum().value).toBe(12);
  expect(['x', 'y'].map(grid.sum, grid)[1].values).toEqual(Float64Array.of(6, 12, 18));
  expect([2, 0].map(x.slice, x)[0].value).toBe(3);
  expect([{ x: 1 }].map(da.hist, da)[0].sum().value).toBe(6);
});

it('lets one object of options serve several calls', () => {
  const load = { name: 'load', type: 'power', dims: ['x'], shape: [2], unit: 'MW', value: 5 };
  const made = [
    a.array({ ...load, values: [1, 2] }),
    a.full(load),
    a.zeros(load),
    a.scalar(4, load),
    a.arange('x', 3, load),
    a.linspace('x', 0, 6, 2, load),
    new a.DataArray({ ...load, data: a.ones(load) }),
  ];

  expect(made.map((each) => each.sum().value)).toEqual([3, 10, 0, 4, 3, 6, 2]);
  expect(made.map((each) => String(each.unit))).toEqual(new Array(7).fill('MW'));
  expect(a.array(x.toJSON()).identical(x)).toBe(true);
});

it('lets the same options serve both directions of a conversion', () => {
  const calendar = { timeZone: 'UTC', unit: 'MWh' };
  const keys = { dim: 'trade', columns: { value: { unit: 'MW', label: 'Power' } } };

  expect(a.toTimeSeries(a.fromTimeSeries(series, calendar), calendar).equals(series)).toBe(true);
  expect(a.fromRows([{ value: 1 }], keys).toRows(keys)).toEqual([{ value: 1 }]);
  expect(a.datetime('1970-01-02', { timeZone: 'UTC' }).value).toBe(86_400n);
  expect(a.datetime('1970-01-01T01:00+01:00', { timeZone: 'CET' }).value).toBe(0n);
});

it('lets an array lend its properties as the options of array()', () => {
  expect(a.array(grid).identical(grid)).toBe(true);
});
