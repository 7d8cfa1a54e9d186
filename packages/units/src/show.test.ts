import { expect, it } from 'vitest';
import { show } from './show.js';

it.each([
  ['MWh', '"MWh"'],
  ['a\n\u009b\u202e', '"a\\n\\u009b\\u202e"'],
  ['x'.repeat(61), `"${'x'.repeat(60)}…"`],
  [7, '7'],
  [7n, '7n'],
  [null, 'null'],
  [Symbol('s'), 'Symbol(s)'],
  [[], 'an empty list'],
  [['secret'], 'a list'],
  [new Date(0), 'a Date'],
  [() => 'secret', 'a function'],
  [Object.create(null), 'an object'],
])('shows value %# as it reads in a message', (value, shown) => {
  expect(show(value)).toBe(shown);
});

it("takes a package's own wording", () => {
  expect(show('abcd', { maxLength: 3 })).toBe('"abc…"');
  expect(show([1, 2], { list: (items) => items.join('+') })).toBe('1+2');
  expect(show(new Date(0), { date: (date) => date.toJSON() })).toBe('1970-01-01T00:00:00.000Z');
});
