import { expect, it } from 'vitest';
import { actualQuery, ProtocolError } from '../index.js';

const window = { kind: 'dates', start: '2024-03-30', end: '2024-04-01' };
const query = { ids: [1, 2], granularity: 'Day', window };
const full = {
  ...query,
  timeZone: 'Etc/GMT+1',
  unitOfMeasure: 'EUR/MWh',
  aggregationRule: 'SumAndDivide',
};

it('writes a query as an escaped URL', () => {
  expect(actualQuery.encodeRequest(full)).toEqual({
    method: 'GET',
    url: 'query/v1.0/ts/Day/2024-03-30/2024-04-01?id=1&id=2&tz=Etc%2FGMT%2B1&unitOfMeasure=EUR%2FMWh&aggregationRule=SumAndDivide',
  });
});

it('leaves out what is not set', () => {
  expect(actualQuery.encodeRequest({ ...query, timeZone: undefined }).url).toBe(
    'query/v1.0/ts/Day/2024-03-30/2024-04-01?id=1&id=2',
  );
});

it.each([[['1', '2']], [['1,2']]])('reads the ids %j', (id) => {
  const params = { id, granularity: ['Day'], window: ['2024-03-30', '2024-04-01'] };
  expect(actualQuery.decodeRequest({ params })).toEqual(query);
});

it.each([
  [{ ids: [] }, 'ids is an empty list. Give at least 1.'],
  [{ ids: [1.5] }, 'ids[0] is 1.5. Give a whole number.'],
  [{ granularity: 'Season' }, 'granularity is "Season". Choose one of:'],
  [{ timeZone: 'Mars/Olympus' }, 'Mars/Olympus'],
  [{ unitOfMeasure: 'blorp' }, 'blorp'],
  [{ window: { ...window, end: '2024-03-30' } }, 'is not after the start'],
  [{ window: { ...window, start: '2024-03-30T06:00' } }, 'Give a date that exists'],
])('refuses to write %j', (fields, words) => {
  const write = () => actualQuery.encodeRequest({ ...query, ...fields });
  expect(write).toThrow(ProtocolError);
  expect(write).toThrow(words);
});
