import { describe, expect, it } from 'vitest';
import { along, flat, line } from '../data-array/samples.test-support.js';
import {
  CoordError,
  concat,
  Dataset,
  DimensionError,
  merge,
  ReadOnlyError,
  scalar,
  UnitError,
} from '../index.js';

const pair = () =>
  new Dataset({
    data: { a: line([1, 2, 3], {}, { m: [false, true, false] }), b: along('x', [30, 10, 20]) },
    coords: { x: along('x', [0, 1, 2, 3]) },
  });

describe('a Dataset', () => {
  it('shares its coords among the items, but not their masks', () => {
    const set = pair();
    set.coords.set('run', scalar(7));
    set.get('b').masks.set('n', along('x', [true, false, false]));
    expect([...set.get('a').coords.keys()]).toEqual(['x', 'run']);
    expect([...set.sum().values()].map((item) => item.value)).toEqual([4, 30]);
    expect(() => set.get('a').coords.delete('x')).toThrow(ReadOnlyError);
  });

  it('refuses an item that does not fit, and keeps nothing of it', () => {
    const set = pair();
    expect(() => set.set('c', along('x', [1]))).toThrow(DimensionError);
    expect(() => set.set('c', line([1, 2, 3], { y: [1, 2, 3], x: [1, 2, 3] }))).toThrow(CoordError);
    expect(set.identical(pair())).toBe(true);
  });

  it('pairs items by name, and keeps those on both sides', () => {
    const product = pair().mul(
      new Dataset({ data: { b: along('x', [1, 2, 3]), c: along('x', [0, 0, 0]) } }),
    );
    expect([...product.keys()]).toEqual(['b']);
    expect(flat(product.get('b'))).toEqual([30, 20, 60]);
  });

  it('reads an operand that is one of its items before writing it', () => {
    const set = pair();
    set.subInPlace(set.get('a'));
    expect([...set.values()].map(flat)).toEqual([
      [0, 0, 0],
      [29, 8, 17],
    ]);
  });

  it('writes no item when one refuses', () => {
    const set = pair().set('c', along('x', [1, 1, 1], 'm'));
    expect(() => set.addInPlace(1)).toThrow(UnitError);
    expect(flat(set.get('a'))).toEqual([1, 2, 3]);
  });

  it('slices into views with fixed items and coords', () => {
    const set = pair();
    const tail = set.slice('x', { start: 1 });
    tail.mulInPlace(2);
    expect(flat(set.get('b'))).toEqual([30, 20, 40]);
    expect(() => tail.delete('a')).toThrow(ReadOnlyError);
    expect(() => tail.coords.delete('x')).toThrow(ReadOnlyError);
    expect(() => tail.get('a').masks.delete('m')).toThrow(ReadOnlyError);
    expect(concat([set.slice('x', 0), tail], 'x').identical(set)).toBe(true);
  });

  it('sorts by an item', () => {
    expect(flat(pair().sort('b').get('a'))).toEqual([2, 3, 1]);
  });

  it('slices its coords when it has no items', () => {
    const set = new Dataset({ coords: { x: along('x', [1, 2, 3]) } });
    expect(flat(set.slice('x', { stop: 2 }).coords.get('x'))).toEqual([1, 2]);
  });
});

describe('merge', () => {
  it('joins items and coords, and leaves its operands alone', () => {
    const set = pair();
    const merged = merge(
      set,
      new Dataset({ data: { b: along('x', [30, 10, 20]), c: line([7, 8, 9], { y: [1, 2, 3] }) } }),
    );
    expect([[...merged.keys()], [...merged.coords.keys()]]).toEqual([
      ['a', 'b', 'c'],
      ['x', 'y'],
    ]);
    expect(set.identical(pair())).toBe(true);
  });

  it('refuses items or coords of one name that differ', () => {
    expect(() => pair().merge(pair().mul(2))).toThrow('item "a"');
    expect(() =>
      pair().merge(new Dataset({ data: { c: line([1, 2, 3], { x: [1, 2, 3] }) } })),
    ).toThrow(CoordError);
  });
});
