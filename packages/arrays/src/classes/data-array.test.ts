import { describe, expect, it } from 'vitest';
import { along, flat, grid, line } from '../data-array/samples.test-support.js';
import {
  array,
  CoordError,
  DataArray,
  DimensionError,
  DTypeError,
  NotFoundError,
  ReadOnlyError,
  scalar,
  UnitError,
  where,
} from '../index.js';

describe('a DataArray', () => {
  it('tells edges from points', () => {
    const { coords } = grid();
    expect([coords.isEdges('x'), coords.isEdges('y'), coords.isEdges('y', 'x')]).toEqual([
      false,
      true,
      false,
    ]);
  });

  it('refuses parts that do not fit', () => {
    const x = grid();
    expect(() => x.coords.set('z', along('x', [1, 2, 3, 4]))).toThrow(DimensionError);
    expect(() => x.masks.set('m', along('x', [true, true, true]))).toThrow(DimensionError);
    expect(() => x.masks.set('m', along('x', [1, 0]))).toThrow(DTypeError);
    expect(() => {
      x.data = along('x', [1, 2]);
    }).toThrow(DimensionError);
    expect(() => new DataArray({ data: [1] })).toThrow(DTypeError);
    expect(() => x.dropCoords('z')).toThrow(NotFoundError);
    expect(x.identical(grid())).toBe(true);
  });

  it('shares buffers but not maps with a shallow copy, and nothing with a deep one', () => {
    const x = grid();
    const [shallow, deep] = [x.copy({ deep: false }), x.copy()];
    shallow.coords.delete('x');
    shallow.mulInPlace(2);
    expect(x.coords.has('x')).toBe(true);
    expect(flat(x)).toEqual([2, 4, 6, 8, 10, 12]);
    expect(deep.identical(grid())).toBe(true);
  });

  it('counts alignment in identical', () => {
    const x = grid();
    x.coords.setAligned('x', false);
    expect(x.identical(grid())).toBe(false);
  });
});

describe('arithmetic', () => {
  it('keeps one-sided coords, and gives the result masks of its own', () => {
    const a = line([1, 2], { a: [0, 1] }, { m: [true, false] });
    const sum = a.add(line([3, 4], { b: [5, 6] }));
    sum.masks.get('m').values[1] = 1;
    expect([...sum.coords.keys()]).toEqual(['a', 'b']);
    expect(flat(a.masks.get('m'))).toEqual([1, 0]);
  });

  it('keeps the labels of a DataArray on the right of a Variable, and in where', () => {
    const a = line([1, 2], { x: [0, 1] });
    expect(
      scalar(5)
        .sub(a)
        .identical(line([4, 3], { x: [0, 1] })),
    ).toBe(true);
    expect(where(a.gt(1), a, scalar(0)).identical(line([0, 2], { x: [0, 1] }))).toBe(true);
  });

  it('treats an array with itself as correlated', () => {
    const a = new DataArray({ data: array({ dims: ['x'], values: [1], variances: [3] }) });
    expect([...a.add(a).variances]).toEqual([12]);
  });

  it("does not let a point's two edges pass for labels of two elements", () => {
    const point = line([1, 2], { x: [0, 1, 2] }).slice(0);
    expect(point.add(line([1, 2])).coords.has('x')).toBe(false);
  });
});

describe('writes in place', () => {
  it('OR the masks and gain the coords of the operand', () => {
    const a = line([1, 2], {}, { m: [true, false] });
    a.addInPlace(line([1, 1], { x: [7, 8] }, { m: [false, true], n: [true, false] }));
    expect(a.identical(line([2, 3], { x: [7, 8] }, { m: [true, true], n: [true, false] }))).toBe(
      true,
    );
  });

  it('change nothing when they are refused', () => {
    const make = () => line([1, 2], { x: [0, 1] }, { m: [false, false] });
    const a = make();
    const metres = line([1, 1], {}, { m: [true, true] }).mul(scalar(1, { unit: 'm' }));
    expect(() => a.addInPlace(line([1, 1], { x: [0, 2] }))).toThrow(CoordError);
    expect(() => a.addInPlace(metres)).toThrow(UnitError);
    expect(a.identical(make())).toBe(true);
  });

  it('reach the whole through a slice', () => {
    const x = grid();
    x.slice('x', 0).assign(x.slice('x', 1));
    expect(flat(x)).toEqual([4, 5, 6, 4, 5, 6]);
    expect(flat(x.masks.get('row'))).toEqual([1, 1]);
    expect(flat(x.coords.get('x'))).toEqual([10, 20]);
  });

  it('refuse to change a mask that other slices share', () => {
    const x = grid();
    const operand = new DataArray({ data: scalar(1), masks: { column: scalar(true) } });
    expect(() => x.slice('x', 0).addInPlace(operand)).toThrow(ReadOnlyError);
    expect(x.identical(grid())).toBe(true);
  });
});

describe('a slice', () => {
  it.each([
    ['its coords', (row) => row.coords.set('z', scalar(1))],
    ['its masks', (row) => row.masks.delete('row')],
    [
      'its data binding',
      (row) => {
        row.data = row.data.copy();
      },
    ],
    ['a coord without the dim', (row) => row.coords.get('y').addInPlace(1)],
    ['a mask without the dim', (row) => row.masks.get('column').assign(scalar(true))],
  ])('guards %s, unlike its copy', (_, write) => {
    expect(() => write(grid().slice('x', 0))).toThrow(ReadOnlyError);
    expect(() => write(grid().slice('x', 0).copy())).not.toThrow();
  });
});
