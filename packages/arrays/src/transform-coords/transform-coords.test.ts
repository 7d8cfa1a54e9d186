import { describe, expect, it, vi } from 'vitest';
import { along, binned, listOf, overX } from '../analysis/arrays.test-support.js';
import { lookup } from '../analysis/lookup.js';
import { DataArray } from '../classes/arrays.js';
import { array } from '../create/create.js';
import { NotFoundError } from '../errors.js';

const transformCoords = (x, ...args) => x.transformCoords(...args);

const line = overX(along('x', [1, 2]), along('x', [10, 20]));
const total = (...inputs) => ({ inputs, fn: (...terms) => terms.reduce((a, b) => a.add(b)) });
const double = (input) => ({ inputs: [input], fn: (x) => x.mul(2) });
const alignment = ({ coords }) =>
  Object.fromEntries([...coords].map(([name, coord]) => [name, coord.aligned]));

describe('rules', () => {
  const graph = {
    alias: 'x',
    step: double('alias'),
    goal: double('step'),
    unused: double('nothing'),
  };

  it('aligns targets alone, shares the data and leaves the source as it was', () => {
    const result = transformCoords(line, 'goal', graph);
    expect(listOf(result.coords.get('goal'))).toEqual([4, 8]);
    expect(alignment(result)).toEqual({ x: false, alias: false, step: false, goal: true });
    expect(result.data.values.buffer).toBe(line.data.values.buffer);
    expect(alignment(line)).toEqual({ x: true });
  });

  it.each([
    ['keepInputs', ['alias', 'step', 'goal']],
    ['keepAliases', ['x', 'step', 'goal']],
    ['keepIntermediate', ['x', 'alias', 'goal']],
  ])('drops one kind of coord without %s', (option, kept) => {
    expect([...transformCoords(line, 'goal', graph, { [option]: false }).coords.keys()]).toEqual(
      kept,
    );
  });

  it('prefers an existing coord, which also breaks a cycle', () => {
    const result = transformCoords(line, 'y', { y: double('x'), x: double('y') });
    expect(listOf(result.coords.get('y'))).toEqual([2, 4]);
  });

  it('runs a rule with several outputs once', () => {
    const fn = vi.fn((x) => ({ b: x.mul(3), a: x.mul(2) }));
    const result = transformCoords(line, 'c', {
      ab: { inputs: ['x'], outputs: ['a', 'b'], fn },
      c: total('a', 'b'),
    });
    expect(['a', 'c'].map((name) => listOf(result.coords.get(name)))).toEqual([
      [2, 4],
      [5, 10],
    ]);
    expect(fn).toHaveBeenCalledTimes(1);
  });

  it('takes a lookup as a rule', () => {
    expect(listOf(transformCoords(line, 'y', { y: lookup(line) }).coords.get('y'))).toEqual([
      10, 20,
    ]);
  });

  it('names missing inputs, cycles and malformed rules', () => {
    expect(() => transformCoords(line, 'constructor', {})).toThrow(NotFoundError);
    expect(() => transformCoords(line, 'a', { a: 'b', b: 'a' })).toThrow('"a" needs "b" needs "a"');
    expect(() => transformCoords(line, 'a', { a: (x) => x })).toThrow(/inputs, fn/);
    expect(() => transformCoords(line, 'a', { a: { inputs: [], fn: () => 1 } })).toThrow(
      /return a Variable/,
    );
  });
});

describe('renaming', () => {
  const plane = new DataArray({
    data: array({ dims: ['x', 'y'], values: [[1], [2]] }),
    coords: { x: along('x', [1, 2]), y: along('y', [3]) },
  });

  it('stops at a split, and goes on where the branches all meet', () => {
    const graph = { a: 'x', b: 'a', c: 'a', d: 'a', e: total('b', 'c', 'd') };
    expect(transformCoords(line, ['b', 'c'], graph).dims).toEqual(['a']);
    expect(transformCoords(line, 'e', graph).dims).toEqual(['e']);
    expect(transformCoords(line, 'e', graph, { renameDims: false }).dims).toEqual(['x']);
  });

  it('stops before a coord that holds all of two dims, but not part of one', () => {
    const graph = { a: 'x', b: total('a', 'y'), c: 'y' };
    expect(transformCoords(plane, 'b', graph).dims).toEqual(['a', 'y']);
    expect(transformCoords(plane, ['b', 'c'], graph).dims).toEqual(['b', 'y']);
  });
});

describe('events', () => {
  const table = (da) => da.data.events.content;

  it('transforms edges and events, and leaves the source table alone', () => {
    const source = binned();
    const result = transformCoords(source, 'u', { u: double('x') }, { keepInputs: false });
    expect(listOf(result.coords.get('u'))).toEqual([0, 6, 8, 16]);
    expect(listOf(table(result).coords.get('u'))).toEqual([2, 4, 10, 12, 14]);
    expect([alignment(table(result)), alignment(table(source))]).toEqual([
      { u: true },
      { x: true },
    ]);
    expect(table(result).data.values.buffer).toBe(table(source).data.values.buffer);
  });

  it("applies a slice's dense coord to its events", () => {
    const source = binned()
      .assignCoords({ shift: along('x', [100, 200, 300]) })
      .dropCoords('x');
    const result = transformCoords(source.slice('x', { start: 1 }), 'u', {
      u: total('x', 'shift'),
    });
    expect(listOf(table(result.copy()).coords.get('u'))).toEqual([305, 306, 307]);
    expect(result.coords.has('u')).toBe(false);
  });
});
