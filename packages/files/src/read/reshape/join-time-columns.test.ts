import { describe, expect, it } from 'vitest';
import { read, valuesOf } from '../reading.test-support.js';

const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('\n');

/** The granularity, the first instant and the values of a file's only series. */
async function only(csv, options = {}) {
  const { columns } = await read(csv, options);
  expect(columns).toHaveLength(1);
  const { grid, values } = columns[0].series;
  return [grid.granularity, new Date(grid.edge(0)).toISOString().slice(0, 16), [...values]];
}

describe('a time in several places', () => {
  it.each([
    ['Año;Mes;Día;Hora;v\n2024;1;13;1;5\n2024;1;13;2;6', 'Hour', '2024-01-12T23:00'],
    ['day,month,year,v\n31,1,2024,5\n1,2,2024,6', 'Day', '2024-01-30T23:00'],
    ['Year,Month,v\n2023,Dec,5\n2024,Jan,6', 'Month', '2023-11-30T23:00'],
    ['Year,Quarter,v\n2023,Q4,5\n2024,Q1,6', 'Quarter', '2023-09-30T22:00'],
    ['Date,Hour,Minute,v\n2024-01-13,7,0,5\n2024-01-13,7,30,6', 'ThirtyMinute', '2024-01-13T06:00'],
    [
      'Time,Time Zone,v\n2024-11-03 01:00,EDT,5\n2024-11-03 01:00,EST,6',
      'Hour',
      '2024-11-03T05:00',
    ],
    [
      'Datum;von;bis;Zeitzone;v\n13.07.2024;00:00;01:00;UTC;5\n13.07.2024;01:00;02:00;UTC;6',
      'Hour',
      '2024-07-13T00:00',
    ],
    [
      'All times in UTC\ntime,v\n2024-07-13 00:00,5\n2024-07-13 01:00,6',
      'Hour',
      '2024-07-13T00:00',
    ],
    [
      'Made at 10:00 UTC\ntime,v\n2024-07-13 00:00,5\n2024-07-13 01:00,6',
      'Hour',
      '2024-07-12T22:00',
    ],
    ['Hour Ending,v\n13.01.2024 23:00,5\n01/13/2024 24:00,6', 'Hour', '2024-01-13T21:00'],
    ['Hour Ending,v\n2024-01-02 23:00,5\n01/02/2024 24:00,6', 'Hour', '2024-01-02T21:00'],
    [
      'INTERVALSTARTTIME_GMT,INTERVALENDTIME_GMT,v\n2024-01-13 08:00,2024-01-13 09:00,5\n2024-01-13 09:00,2024-01-13 10:00,6',
      'Hour',
      '2024-01-13T08:00',
    ],
  ])('reads %j', async (csv, granularity, start) => {
    expect(await only(csv)).toEqual([granularity, start, [5, 6]]);
  });

  it('reads the quarters of numbered hours on the long day', async () => {
    const rows = lines(100, (at) => `2024-10-27,${(at >> 2) + 1},${(at % 4) + 1},${at}`);
    expect(await only(`Date,Hour,Interval,v\n${rows}`)).toEqual([
      'FifteenMinute',
      '2024-10-26T22:00',
      [...Array(100).keys()],
    ]);
  });

  it('refuses hours of a year whose days it cannot find', async () => {
    await expect(read('Year,DOY,Hour,v\n2024,13,1,5\n2024,13,2,6')).rejects.toMatchObject({
      code: 'INVALID_TIME',
      line: 2,
    });
  });

  it('asks which edge is meant where only ends would fill the day', async () => {
    const time = (at) => new Date(Date.UTC(2024, 0, 1, 0, 30 * at + 30)).toISOString().slice(0, 16);
    const csv = `time,v\n${lines(48, (at) => `${time(at)},1`)}`;
    await expect(read(csv)).rejects.toMatchObject({ code: 'AMBIGUOUS_TIME', line: 2 });
    expect((await only(csv, { stamp: 'end' }))[1]).toBe('2023-12-31T23:00');
    expect((await only(csv, { stamp: 'start' }))[1]).toBe('2023-12-31T23:30');
  });
});

describe('values that look like times', () => {
  const load = [19000, 19500, 45000, 45001, 45002];
  it.each([
    ['load,time', (at) => `2024-01-13 0${at}:00`],
    ['load,timestamp', (at) => 1705104000 + at * 3600],
    ['Day-ahead,timestamp', (at) => 1705104000 + at * 3600],
  ])('stay values under %s', async (header, time) => {
    const csv = `${header}\n${lines(5, (at) => `${load[at]},${time(at)}`)}`;
    expect(await valuesOf(csv)).toEqual({ [header.split(',')[0]]: load });
  });
});

describe('a last row with no time', () => {
  const csv = 'time;v\n2024-01-13 00:00;1.200\n2024-01-13 01:00;2,5\n';
  it('is a total if it is the sum', async () => {
    expect((await read(`${csv};1.202,5`)).skippedRows).toEqual([{ line: 4, reason: 'total' }]);
  });
  it('is refused otherwise', async () => {
    await expect(read(`${csv};3,5`)).rejects.toMatchObject({ code: 'INVALID_TIME', line: 4 });
  });
});
