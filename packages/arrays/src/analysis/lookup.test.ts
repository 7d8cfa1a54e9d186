import { expect, it } from 'vitest';
import { scalar } from '../create/create.js';
import { BinEdgeError, CoordError, DTypeError, UnitError, VariancesError } from '../errors.js';
import { eventData } from '../variable/raw-variable.js';
import { along, binned, listOf, overX } from './arrays.test-support.js';
import { lookup } from './lookup.js';

const NAN = Number.NaN;
const data = along('x', [10, 20, 30], { unit: 'K' });
const points = overX(along('x', [1, 3, 7]), data);
const edges = overX(along('x', [1, 3, 7, 8]), data);
const at = (find, keys, options) => listOf(find(along('q', keys, options)));

it('selects the half-open bin', () => {
  expect(at(lookup(edges), [0, 1, 3, 7.9, 8, NAN])).toEqual([NAN, 10, 20, 30, NAN, NAN]);
});

it('selects the nearest point, with ties going up and ends extended', () => {
  expect(at(lookup(points), [-Infinity, 1.9, 2, 5, 99, NAN])).toEqual([10, 10, 20, 30, 30, NAN]);
});

it('selects the previous point', () => {
  expect(at(lookup(points, { mode: 'previous' }), [0, 1, 6.9, 99])).toEqual([NAN, 10, 20, 30]);
});

it('tells nanoseconds apart', () => {
  const [t, ns] = [1_700_000_000_000_000_000n, { dtype: 'datetime64', unit: 'ns' }];
  const find = lookup(overX(along('x', [t, t + 3n, t + 5n], ns), data));
  expect(at(find, [t + 1n, t + 2n, t + 3n, t + 4n], ns)).toEqual([10, 20, 20, 30]);
  expect(() => at(find, [1], { unit: 'ns' })).toThrow(DTypeError);
});

it('fills misses and masked entries', () => {
  const masked = (values) => overX(along('x', [0, 1, 2]), values, { m: along('x', [false, true]) });
  expect(at(lookup(masked(along('x', [5n, 6n]))), [0, 1, 2])).toEqual([5n, 0n, 0n]);
  expect(at(lookup(masked(along('x', [true, true]))), [0, 1, 2])).toEqual([1, 0, 0]);
  expect(at(lookup(edges, { fillValue: scalar(-1, { unit: 'K' }) }), [0])).toEqual([-1]);
  expect(at(lookup(overX(along('x', []), along('x', []))), [0])).toEqual([NAN]);
});

it('looks up each event', () => {
  expect(listOf(eventData(lookup(points)(binned().data).events))).toEqual([10, 20, 20, 30, 30]);
});

it('refuses what would give a wrong number', () => {
  const uncertain = along('x', [1], { variances: [1] });
  expect(() => lookup(overX(along('x', [1]), uncertain))).toThrow(VariancesError);
  expect(() => lookup(edges, { mode: 'nearest' })).toThrow(BinEdgeError);
  expect(() => lookup(points, { mode: 'next' })).toThrow(/"next"/);
  expect(() => lookup(overX(along('x', [1, 7, 3]), data))).toThrow(CoordError);
  expect(() => lookup(edges, { fillValue: scalar(0, { unit: 'm' }) })).toThrow(UnitError);
  expect(() => at(lookup(points), [1], { unit: 'm' })).toThrow(UnitError);
});
