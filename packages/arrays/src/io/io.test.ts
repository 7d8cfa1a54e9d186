import { describe, expect, it } from 'vitest';
import {
  array,
  BinEdgeError,
  DataArray,
  Dataset,
  DimensionError,
  DTypeError,
  datetimes,
  fromJSON,
  fromRows,
  NotFoundError,
  scalar,
} from '../index.js';
import { toRows } from './to-rows.js';

const x = (values, options = {}) => array({ dims: ['x'], values, ...options });
const histogram = () =>
  new DataArray({
    data: x([10, 2.5], { unit: 'MW', variances: [4, 0.25] }),
    coords: { x: x([0, 1, 3], { unit: 'm' }), site: x(['north', 'south']) },
    masks: { bad: x([false, true]) },
  });
const binned = () =>
  fromRows([
    { x: 2.5, value: 1 },
    { x: 0.5, value: 2 },
    { x: 2, value: 3 },
  ]).bin({ x: x([0, 1, 2, 3]) });

describe('JSON', () => {
  it('writes as text what a JSON number cannot hold', () => {
    expect(x([Number.NaN, -Infinity, 1.5], { unit: '€/MWh' }).toJSON()).toEqual({
      dims: ['x'],
      shape: [3],
      dtype: 'float64',
      unit: 'EUR/MWh',
      values: ['NaN', '-Infinity', 1.5],
    });
    expect(x([2n ** 63n - 1n]).toJSON().values).toEqual(['9223372036854775807']);
  });

  it.each([
    [
      'a transposed view',
      () =>
        array({
          dims: ['x', 'y'],
          values: [
            [1, 2],
            [3, 4],
          ],
        }).transpose(),
    ],
    ['text that looks like numbers', () => x(['NaN', '12'])],
    ['a point slice', () => histogram().slice('x', 1)],
    ['a slice of binned data', () => binned().slice('x', { start: 1 })],
    ['a Dataset', () => new Dataset({ data: { a: histogram(), b: x([1n, 2n]) } })],
    [
      'a coord named __proto__',
      () => new DataArray({ data: x([1]), coords: [['__proto__', x([2])]], name: 'n' }),
    ],
  ])('round-trips %s', (_, make) => {
    expect(fromJSON(JSON.stringify(make())).identical(make())).toBe(true);
  });

  const dense = { dims: ['x'], shape: [1], dtype: 'float64', unit: 'm', values: [1] };
  it.each([
    ['{', /is not JSON/],
    [null, /Expected an object/],
    [{ ...dense, variance: [1] }, /unknown key "variance"/],
    [{ ...dense, values: undefined }, /no "values"/],
    [{ ...dense, values: [null] }, DTypeError],
    [{ ...dense, dtype: 'int64', values: [2 ** 60] }, /past 2\^53/],
    [{ ...dense, shape: [2] }, DimensionError],
    [{ dims: ['b'], shape: [2], counts: [2, -1], events: dense }, DimensionError],
    [{ dims: ['b'], shape: [1], counts: [2], events: dense }, DimensionError],
  ])('refuses %j', (json, error) => {
    expect(() => fromJSON(json)).toThrow(error);
  });
});

describe('rows', () => {
  it('round-trips edges, variances and masks', () => {
    const rows = [
      { x: [0, 1], site: 'north', value: 10, variance: 4, bad: false },
      { x: [1, 3], site: 'south', value: 2.5, variance: 0.25, bad: true },
    ];
    const columns = { x: { unit: 'm' }, value: { unit: 'MW' } };
    expect(histogram().toRows()).toEqual(rows);
    expect(fromRows(rows, { dim: 'x', masks: ['bad'], columns }).identical(histogram())).toBe(true);
  });

  it('numbers the dims that have no coord, in the order of the view', () => {
    expect(toRows(array({ dims: ['x', 'y'], values: [[1, 2]] }).transpose())).toEqual([
      { y: 0, x: 0, value: 1 },
      { y: 1, x: 0, value: 2 },
    ]);
  });

  it('gives a row for each event', () => {
    expect(binned().toRows()).toEqual([
      { x: 0.5, value: 2 },
      { x: 2.5, value: 1 },
      { x: 2, value: 3 },
    ]);
  });

  it('keeps nanoseconds, before 1970 too', () => {
    const values = ['1969-12-31T23:59:59.999999999Z', '2025-10-26T01:00:00.000000001Z'];
    const rows = toRows(datetimes({ dims: ['t'], values, unit: 'ns' }));
    expect(rows.map(({ value }) => value)).toEqual(values);
  });

  it('counts rows with no value, reads Dates, and takes absent floats as NaN', () => {
    const events = fromRows([{ at: new Date(5) }, { at: new Date(7), price: 3 }]);
    expect(events.toRows()).toEqual([
      { at: '1970-01-01T00:00:00.005Z', price: Number.NaN, value: 1 },
      { at: '1970-01-01T00:00:00.007Z', price: 3, value: 1 },
    ]);
    expect(String(events.unit)).toBe('counts');
  });

  it('refuses what would lose or invent data', () => {
    expect(() => fromRows([{ a: 1 }], { value: 'b' })).toThrow(NotFoundError);
    expect(() => fromRows([{ a: 1 }, { a: '2' }])).toThrow(/column "a".*"2"/);
    expect(() => fromRows([{ a: [0, 1] }, { a: [2, 3] }])).toThrow(BinEdgeError);
    expect(() => histogram().toRows({ value: 'site' })).toThrow(/Two columns are named "site"/);
  });
});

describe('text', () => {
  it('shows units, edges, deviations and masks', () => {
    expect(String(histogram()).split('\n')).toEqual([
      'DataArray (x: 2) float64',
      'x [m]   site   value [MW]  bad (mask)',
      '[0, 1)  north      10 ± 2  false',
      '[1, 3)  south   2.5 ± 0.5  true',
    ]);
  });

  it('reads only the ends of a huge array', () => {
    const lines = String(scalar(1).broadcast({ x: 2e9 })).split('\n');
    expect(lines).toHaveLength(23);
    expect(lines[12]).toBe('… 1999999980 more');
  });

  it('counts events, and escapes control characters', () => {
    expect(String(binned())).toMatch(/1 event\n.*0 events\n.*2 events$/);
    expect(String(x(['\u001b[2J']))).toContain('\\u001b[2J');
  });
});
