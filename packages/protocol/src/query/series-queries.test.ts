import { expect, it } from 'vitest';
import {
  actualQuery,
  assessmentQuery,
  checkQueryUnit,
  ProtocolError,
  versionedQuery,
} from '../index.js';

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

it('reads repeated ids', () => {
  const params = { id: ['1', '2'], granularity: ['Day'], window: ['2024-03-30', '2024-04-01'] };
  expect(actualQuery.decodeRequest({ params })).toEqual(query);
});

it.each([
  [{ ids: [] }, 'ids is an empty list. Give a list of one id or more.'],
  [{ ids: 7 }, 'ids is 7. Give a list of one id or more.'],
  [{ ids: [1e20] }, 'ids[0] is 100000000000000000000. Give at most 9007199254740991.'],
  [{ ids: [1.5] }, 'ids[0] is 1.5. Give a whole number.'],
  [{ granularity: 'Season' }, 'granularity is "Season". Choose one of:'],
  [{ timeZone: 'Mars/Olympus' }, 'Mars/Olympus'],
  [{ unitOfMeasure: 5 }, 'unitOfMeasure is 5. Give text.'],
  [{ window: { ...window, end: '2024-03-30' } }, 'is not after the start'],
  [{ window: { ...window, start: '2024-03-30T06:00' } }, 'Give a date that exists'],
])('refuses to write %j', (fields, words) => {
  const write = () => actualQuery.encodeRequest({ ...query, ...fields });
  expect(write).toThrow(ProtocolError);
  expect(write).toThrow(words);
});

it('refuses text that is no unit', () => {
  const check = () => checkQueryUnit({ unitOfMeasure: 'blorp' });
  expect(check).toThrow(ProtocolError);
  expect(check).toThrow('unitOfMeasure is "blorp"');
});

it.each([
  ['Last3/Day/P5D', { kind: 'LastN', count: 3 }, { kind: 'period', period: 'P5D' }],
  [
    'MostRecent/Day/YearToDate',
    { kind: 'MostRecent' },
    { kind: 'interval', interval: 'YearToDate' },
  ],
  [
    'LastOfDays/P-2D/P1D/Day/P-1M/P0D',
    { kind: 'LastOfDays', range: { kind: 'periods', start: 'P-2D', end: 'P1D' } },
    { kind: 'periods', start: 'P-1M', end: 'P0D' },
  ],
  [
    'Version/2024-01-01T06:00:00/Day/2024-03-30/2024-04-01',
    { kind: 'Version', version: '2024-01-01T06:00:00' },
    window,
  ],
])('finds the granularity in %s', (path, versions, window) => {
  const params = { segments: path.split('/'), filterId: ['7'] };
  expect(versionedQuery.decodeRequest({ params })).toEqual({
    filterId: 7,
    granularity: 'Day',
    versions,
    window,
  });
});

it.each([
  ['Latest/Day/P5D', 'selects no versions'],
  ['MUV/Season/P5D', 'Season'],
  ['MUV/P5D', 'names no granularity'],
  ['MUV/Day/2024-01-01', 'two dates'],
])('refuses to read %s', (path, words) => {
  const params = { segments: path.split('/'), id: ['1'] };
  expect(() => versionedQuery.decodeRequest({ params })).toThrow(words);
});

it('reads products and a custom fill of zero', () => {
  const params = {
    window: ['P1D'],
    id: ['1'],
    p: ['M+1', 'Feb-24'],
    fillerK: ['CustomValue'],
    fillerDVvt: ['0'],
  };
  expect(assessmentQuery.decodeRequest({ params })).toMatchObject({
    products: ['M+1', 'Feb-24'],
    filler: { kind: 'CustomValue', value: { volume: 0 } },
  });
});

it('names a faulty fill value as its sender knows it', () => {
  const params = { window: ['P1D'], id: ['1'], p: ['M+1'], fillerK: ['CustomValue'] };
  const filler = { kind: 'CustomValue', value: Object.create({ volume: Number.NaN }) };

  expect(() => assessmentQuery.decodeRequest({ params: { ...params, fillerDVvt: ['x'] } })).toThrow(
    'fillerDVvt is "x". Give a finite number.',
  );
  expect(() => assessmentQuery.encodeRequest({ ...query, products: ['M+1'], filler })).toThrow(
    'filler.value.volume is NaN. Give a finite number.',
  );
});
