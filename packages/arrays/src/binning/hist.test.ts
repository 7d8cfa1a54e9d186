import { describe, expect, it } from 'vitest';
import { DataArray } from '../classes/arrays.js';
import { array, scalar } from '../create/create.js';
import { BinEdgeError, DimensionError, DTypeError, NotFoundError, UnitError } from '../errors.js';
import { along, listed, sums, table } from './tables.test-support.js';

describe('hist', () => {
  it.each([
    ['float64', [0, 1, 3, 4, -1], [0, 2, 4]],
    ['float32', [0, 1, 3, 4, Number.NaN], [0, 2, 4]],
    ['int32', [0, 1, 3, 40, -1], [0, 3, 40]],
    ['int64', [-5n, -1n, 0n, 5n, 2n ** 62n], [-5n, 0n, 5n]],
    ['int64', [0n, 2n ** 60n, 2n ** 60n + 1n, 2n ** 61n, -1n], [0n, 2n ** 60n + 1n, 2n ** 61n]],
    ['string', ['AT', 'BE', 'DE', 'NL', 'A'], ['AT', 'DE', 'NL']],
  ])('leaves %s bins open on the right', (dtype, x, edges) => {
    const result = table({ x }, { dtype }).hist({ x: along('x', edges, { dtype }) });
    expect(listed(result)).toEqual([3, 4]);
  });

  it('puts a value on an even edge above it, and the float before it below', () => {
    const edges = Array.from({ length: 5001 }, (_, at) => 0.1 + at * 0.007);
    const values = edges.flatMap((edge) => [edge, edge * (1 - 2 ** -52)]);
    const x = along('row', values);
    const data = along(
      'row',
      values.map((_, row) => (row % 2 ? 10 : 1)),
    );
    const events = new DataArray({ data, coords: { x, y: x } });
    const bins = { x: along('x', edges) };
    const expected = Array(5000).fill(11);
    expect(listed(events.hist(bins))).toEqual(expected);
    expect(listed(events.hist({ y: along('y', [0, 99]), ...bins }))).toEqual(expected);
    expect(sums(events.bin(bins))).toEqual(expected);
  });

  it('makes datetime edges exact to the nanosecond, from a count or a width', () => {
    const start = 1_700_000_000_000_000_001n;
    const events = table(
      { t: [start, start + 4n, start + 5n, start + 9n] },
      { dtype: 'datetime64', unit: 'ns' },
    );
    for (const t of [2, scalar(5n, { unit: 'ns' })]) {
      const result = events.hist({ t });
      expect(listed(result.coords.get('t'))).toEqual([start, start + 5n, start + 10n]);
      expect(listed(result)).toEqual([3, 12]);
    }
  });

  it('truncates even edges of times and integers, as scipp does', () => {
    const edges = (dtype) =>
      table({ t: [0n, 9n] }, { dtype, unit: 's' })
        .hist({ t: 4 })
        .coords.get('t');
    expect(listed(edges('datetime64'))).toEqual([0n, 2n, 5n, 7n, 10n]);
    expect(listed(edges('int64'))).toEqual([0n, 2n, 5n, 7n, 10n]);
  });

  it('extends a count or a width until the maximum is inside', () => {
    const events = table({ x: [0, 1, Number.NaN] });
    expect(listed(events.hist({ x: 1 }).coords.get('x'))).toEqual([0, 1 + 2 ** -52]);
    expect(listed(events.hist({ x: scalar(0.5) }))).toEqual([1, 0, 2]);
  });

  it('skips masked rows, and NaN data only in nanHist', () => {
    const events = table({ x: [0, 0, 0] }, {}, { bad: [true, false, false] });
    events.data.values[1] = Number.NaN;
    expect(listed(events.hist({ x: 1 }))).toEqual([Number.NaN]);
    expect(listed(events.nanHist({ x: 1 }))).toEqual([4]);
  });

  it('sums int64 exactly', () => {
    const events = new DataArray({
      data: along('row', [2n ** 60n, 1n]),
      coords: { x: along('row', [0, 0]) },
    });
    expect(listed(events.hist({ x: 1 }))).toEqual([2n ** 60n + 1n]);
  });

  it('puts kept dims first, where bin leaves a dim in its position', () => {
    const binned = table({ x: [0, 1, 0], y: [0, 0, 1] }).bin({ x: 2, y: 2 });
    expect(listed(binned.hist())).toEqual([1, 4, 2, 0]);
    expect(binned.hist({ x: 1 }).dims).toEqual(['y', 'x']);
    expect(binned.bin({ x: 1 }).dims).toEqual(['x', 'y']);
    expect(sums(binned.bin({ x: 1 }))).toEqual([3, 4]);
  });

  it.each([
    [{ x: 0 }, BinEdgeError],
    [{ x: along('x', [0, Number.NaN]) }, BinEdgeError],
    [{ x: scalar(0) }, BinEdgeError],
    [{ x: 1e12 }, DimensionError],
    [{ x: 1e5, y: 1e5 }, DimensionError],
    [{ x: along('x', [0, 1], { unit: 'm' }) }, UnitError],
    [{ x: along('x', ['a', 'b']) }, DTypeError],
    [{ z: 2 }, NotFoundError],
  ])('refuses unusable edges (%#)', (edges, error) => {
    expect(() => table({ x: [0, 1], y: [0, 1] }).hist(edges)).toThrow(error);
  });
});

describe('bin and group', () => {
  it('drops masked bins only if it consumes them', () => {
    const binned = table({ x: [0, 1, 1], y: [0, 0, 1] }).bin({ x: 2 });
    binned.masks.set('bad', along('x', [true, false]));
    expect(sums(binned.bin({ x: 1 }))).toEqual([6]);
    expect(sums(binned.bins.concat())).toEqual([6]);
    expect(sums(binned.bin({ y: 2 }))).toEqual([1, 0, 2, 4]);
    expect(binned.bin({ y: 2 }).masks.has('bad')).toBe(true);
  });

  it('merges bins by a coord that only the bins have', () => {
    const plants = table({ id: [7, 8, 9, 7] }).group('id');
    plants.coords.set('zone', along('id', ['NL', 'DE', 'NL']));
    const zones = plants.group('zone');
    expect(listed(zones.coords.get('zone'))).toEqual(['DE', 'NL']);
    expect(sums(zones)).toEqual([2, 13]);
  });

  it('sorts labels by value, drops NaN and matches across number types', () => {
    expect(sums(table({ k: [10, 9, Number.NaN, 10] }).group('k'))).toEqual([2, 9]);
    expect(sums(table({ k: [3n, 1n, 2n] }).group(along('k', [1, 3])))).toEqual([2, 1]);
  });
});

describe('rebin', () => {
  const data = array({
    dims: ['x', 'y'],
    values: [
      [4, 40],
      [8, 80],
    ],
  });
  const rebinned = (old, masks) =>
    new DataArray({ data, coords: { x: along('x', old) }, masks }).rebin({
      x: along('x', [1, 3, 9]),
    });

  it('shares by overlap along an outer dim, in either direction', () => {
    expect(listed(rebinned([0, 2, 6]))).toEqual([4, 40, 6, 60]);
    expect(listed(rebinned([6, 2, 0]))).toEqual([5, 50, 3, 30]);
  });

  it('counts masked bins as zero', () => {
    expect(listed(rebinned([0, 2, 6], { bad: along('x', [false, true]) }))).toEqual([2, 20, 0, 0]);
  });

  it('needs edges', () => {
    expect(() => rebinned([0, 2])).toThrow(BinEdgeError);
  });

  it('splits nanosecond bins exactly', () => {
    const times = (...ticks) =>
      along(
        't',
        ticks.map((tick) => 2n ** 60n + tick),
        { dtype: 'datetime64', unit: 'ns' },
      );
    const source = new DataArray({ data: along('t', [8]), coords: { t: times(0n, 4n) } });
    expect(listed(source.rebin({ t: times(0n, 1n, 4n) }))).toEqual([2, 6]);
  });
});
