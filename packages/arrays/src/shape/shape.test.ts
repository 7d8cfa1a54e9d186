import { describe, expect, it } from 'vitest';
import { along, flat, grid, line } from '../data-array/samples.test-support.js';
import {
  array,
  BinEdgeError,
  CoordError,
  concat,
  DimensionError,
  DTypeError,
  NotFoundError,
  SliceError,
  scalar,
  UnitError,
  VariancesError,
} from '../index.js';

describe('sel', () => {
  it.each([
    [[1, 2, 3], { start: 1.5, stop: 3 }, [20]],
    [[3, 2, 1], { start: 3, stop: 1 }, [10, 20]],
    [[1, 1, 2], { start: 1, stop: 2 }, [10, 20]],
    [[0, 1, 2, 3], { start: 1, stop: 2 }, [20]],
    [[0, 1, 2, 3], { start: -5, stop: 0 }, []],
    [[0, 1, 2, 3], { start: 3 }, []],
    [[0, 1, 2, 3], { start: 1.8, stop: 1.2 }, []],
    [[3, 2, 1, 0], { start: 2.5, stop: 1 }, [10, 20]],
    [[3, 2, 1, 0], 2, [20]],
    [['a', 'c', 'b'], 'b', [30]],
  ])('among %j takes %j', (x, at, expected) => {
    expect(flat(line([10, 20, 30], { x }).sel('x', at))).toEqual(expected);
  });

  it.each([
    [[0, 1, 2, 3], 3, SliceError],
    [[0, 1, 2, 3], Number.NaN, SliceError],
    [[1, 1, 2], 1, SliceError],
    [[1, 3, 2], { start: 1 }, SliceError],
    [[1, 2, 3], { end: 2 }, SliceError],
    [[1, 2, 3], scalar(1, { unit: 'm' }), UnitError],
  ])('refuses bad selection %#', (x, at, error) => {
    expect(() => line([10, 20, 30], { x }).sel('x', at)).toThrow(error);
  });

  it('tells apart integers that a float cannot', () => {
    expect(line([1, 2], { x: [2n ** 60n, 2n ** 60n + 1n] }).sel('x', 2n ** 60n + 1n).value).toBe(2);
  });
});

describe('take, filter and sort', () => {
  it('copy from a strided view', () => {
    const x = grid();
    const taken = x.transpose().take('y', [-1, 0]);
    expect([flat(taken), taken.coords.has('y')]).toEqual([[3, 6, 1, 4], false]);
    taken.mulInPlace(0);
    expect(x.identical(grid())).toBe(true);
  });

  it('refuse what does not fit the dim', () => {
    expect(() => grid().take('x', [2])).toThrow(SliceError);
    expect(() => grid().filter(along('x', [true]))).toThrow(DimensionError);
    expect(() => grid().filter(along('x', [1, 0]))).toThrow(DTypeError);
    expect(() => grid().sort('y')).toThrow(BinEdgeError);
  });

  it('keep ties in order both ways, with NaN as the largest', () => {
    const x = line([0, 1, 2, 3], { k: [5, Number.NaN, 1, 5] });
    expect(flat(x.sort('k'))).toEqual([2, 0, 3, 1]);
    expect(flat(x.sort('k', { order: 'descending' }))).toEqual([1, 0, 3, 2]);
  });

  it('sort each lane of a Variable, with its variances', () => {
    const sorted = array({
      dims: ['x', 'y'],
      values: [
        [3, 1],
        [2, 4],
      ],
      variances: [
        [5, 6],
        [7, 8],
      ],
    }).sort('x');
    expect([flat(sorted), [...sorted.variances]]).toEqual([
      [2, 1, 3, 4],
      [7, 6, 5, 8],
    ]);
  });

  it('carry the events of bins', () => {
    const binned = line([1, 2, 4], { e: [0, 1, 1] }).bin({ e: along('e', [0, 1, 2]) });
    expect(flat(binned.take('e', [1, 0, 1]).hist())).toEqual([6, 1, 6]);
    expect(concat([binned.slice(0), binned.slice(1)], 'e').identical(binned)).toBe(true);
  });
});

describe('fold and flatten', () => {
  it('fold edges into rows that share their ends, and join them again', () => {
    const x = line([1, 2, 3, 4], { x: [0, 1, 2, 3, 4] });
    const folded = x.fold('x', { p: 2, q: -1 });
    expect(flat(folded.coords.get('x'))).toEqual([0, 1, 2, 2, 3, 4]);
    expect(folded.flatten({ to: 'x' }).identical(x)).toBe(true);
  });

  it('drop edges that do not join up', () => {
    const rows = grid().flatten({ to: 'row' });
    expect([...rows.coords.keys()]).toEqual(['x']);
    expect(flat(rows.masks.get('column'))).toEqual([1, 0, 0, 1, 0, 0]);
  });

  it('flatten a transposed view in its own order', () => {
    const rows = grid().transpose().flatten({ to: 'row' });
    expect([flat(rows), flat(rows.coords.get('x'))]).toEqual([
      [1, 4, 2, 5, 3, 6],
      [10, 20, 10, 20, 10, 20],
    ]);
  });
});

describe('concat', () => {
  it.each([
    ['x', [0, 1]],
    ['y', [0, 1, 2]],
  ])('rejoins the points of %s', (dim, points) => {
    const x = grid();
    x.coords.set('name', along('x', ['a', 'b']));
    const joined = concat(
      points.map((at) => x.slice(dim, at)),
      dim,
    );
    expect(joined.transpose(['x', 'y']).identical(x)).toBe(true);
  });

  it('repeats a differing scalar coord over each part', () => {
    const parts = [line([1, 2]), line([3])].map((part, run) =>
      part.assignCoords({ run: scalar(run) }),
    );
    expect(flat(concat(parts, 'x').coords.get('run'))).toEqual([0, 0, 1]);
  });

  it('masks nothing where a mask is missing', () => {
    expect(flat(concat([line([1]), line([2], {}, { m: [true] })], 'x').masks.get('m'))).toEqual([
      0, 1,
    ]);
  });

  it.each([
    [[], DimensionError],
    [[along('x', [1]), along('y', [1])], DimensionError],
    [[along('x', [1]), along('x', [1], 'm')], UnitError],
    [[along('x', [1]), along('x', [1n])], DTypeError],
    [[along('x', [1]), scalar(1, { variance: 1 })], VariancesError],
    [[line([1], { x: [0, 1] }), line([1], { x: [1] })], BinEdgeError],
    [[line([1]), line([1], { x: [1] })], NotFoundError],
  ])('refuses bad list %#', (list, error) => {
    expect(() => concat(list, 'x')).toThrow(error);
  });
});

describe('names and midpoints', () => {
  it('renameDims leaves the names of coords, and rename overwrites none', () => {
    expect(grid().renameDims({ x: 'u' }).coords.get('x').dims).toEqual(['u']);
    expect(() => line([1], { x: [1], u: [2] }).rename({ x: 'u' })).toThrow(CoordError);
  });

  it('midpoints are floats for integers, and exact for datetimes', () => {
    expect(flat(along('x', [1n, 2n]).midpoints())).toEqual([1.5]);
    const times = array({
      dims: ['t'],
      values: [2n ** 62n, 2n ** 62n + 2n],
      dtype: 'datetime64',
      unit: 'ns',
    });
    expect(flat(times.midpoints())).toEqual([2n ** 62n + 1n]);
  });
});
