import { expect, it } from 'vitest';
import { upsertData } from '../index.js';

const [first, second] = ['2024-01-01T00:00:00', '2024-01-01T01:00:00'];
const write = {
  id: { provider: 'Acme', name: 'Load' },
  timezone: 'UTC',
  keepNulls: false,
  rows: [
    [first, 0],
    [second, null],
  ],
};
const wire = {
  ID: { Provider: 'Acme', Name: 'Load' },
  Timezone: 'UTC',
  KeepNulls: false,
  Rows: [
    { Key: first, Value: 0 },
    { Key: second, Value: null },
  ],
};

it('writes rows as keys and values, and may be sent twice', () => {
  expect(upsertData.encodeRequest({ body: write }).body).toStrictEqual(wire);
  expect(upsertData.safeToRepeat).toBe(true);
});

it('reads a row with no value as null', () => {
  const body = { ...wire, Rows: [{ key: first, value: 0 }, { Key: second }] };
  expect(upsertData.decodeRequest({ params: {}, body })).toEqual({ body: write });
});

it.each([
  [[[first, Infinity]], `rows[0].value is Infinity. Give a finite number or null for ${first}.`],
  [[[first, NaN]], 'rows[0].value is NaN'],
  [[[new Date(0), 1]], 'rows[0].time is a Date'],
  [[], 'Give at least one row'],
  [[null], 'rows[0].time is missing'],
  [{}, 'rows is an object. Give a list'],
  [undefined, 'rows is missing'],
])('refuses to write the rows %o', (rows, words) => {
  expect(() => upsertData.encodeRequest({ body: { ...write, rows } })).toThrow(words);
});
