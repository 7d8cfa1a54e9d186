import { describe, expect, it } from 'vitest';
import { read, valuesOf } from '../reading.test-support.js';

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, at) => from + at);
const pad = (number) => String(number).padStart(2, '0');
const table = (...rows) => rows.map((cells) => cells.flat().join(';')).join('\n');
/** Two days whose values count up from 101. */
const twoDays = (headers) =>
  table(
    ['Date', headers],
    ['2024-01-01', range(101, 100 + headers.length)],
    ['2024-01-02', range(101 + headers.length, 100 + 2 * headers.length)],
  );
const HOURS = range(1, 24);

describe('a row for each day', () => {
  it.each([
    ['1 to 24', HOURS, 'Hour'],
    ['0 to 23', range(0, 23), 'Hour'],
    ['H01', HOURS.map((hour) => `H${pad(hour)}`), 'Hour'],
    ['Hour Ending 1', HOURS.map((hour) => `Hour Ending ${hour}`), 'Hour'],
    ['00:00 to 23:00', HOURS.map((hour) => `${pad(hour - 1)}:00`), 'Hour'],
    ['1:00 to 24:00', HOURS.map((hour) => `${hour}:00:00`), 'Hour'],
    ['0100 to 2400', HOURS.map((hour) => `${pad(hour)}00`), 'Hour'],
    ['00-01', HOURS.map((hour) => `${pad(hour - 1)}-${pad(hour)}`), 'Hour'],
    ['00:00 - 01:00', HOURS.map((hour) => `${pad(hour - 1)}:00 - ${pad(hour % 24)}:00`), 'Hour'],
    ['12 AM', range(0, 23).map((hour) => `${hour % 12 || 12} ${hour < 12 ? 'AM' : 'PM'}`), 'Hour'],
    ['SP1 to SP48', range(1, 48).map((period) => `SP${period}`), 'ThirtyMinute'],
    ['1.0', HOURS.map((hour) => `${hour}.0`), 'Hour'],
    ['H1Q1', HOURS.flatMap((hour) => range(1, 4).map((at) => `H${hour}Q${at}`)), 'FifteenMinute'],
    [
      'Hour 0 Q1',
      HOURS.flatMap((hour) => range(1, 4).map((at) => `Hour ${hour - 1} Q${at}`)),
      'FifteenMinute',
    ],
    ['1 to 96', range(1, 96), 'FifteenMinute'],
  ])('is one series under the headers %s', async (_, headers, granularity) => {
    const { columns, rowCount } = await read(twoDays(headers));
    expect([columns.length, rowCount]).toEqual([1, 2]);
    const [{ name, series }] = columns;
    expect([name, series.granularity, series.start, series.end]).toEqual([
      'value',
      granularity,
      '2024-01-01T00:00:00+01:00',
      '2024-01-03T00:00:00+01:00',
    ]);
    expect([...series.values]).toEqual(range(101, 100 + 2 * headers.length));
  });

  it('reads hours that run backwards', async () => {
    const text = table(['Date', HOURS.toReversed()], ['2024-01-01', range(101, 124).reverse()]);
    expect(await valuesOf(text)).toEqual({ value: range(101, 124) });
  });

  it('takes names and units from the headers', async () => {
    const headers = ['price_h# [EUR/MWh]', 'volume_h# [MWh]'].flatMap((header) =>
      HOURS.map((hour) => header.replace('#', hour)),
    );
    const { columns } = await read(table(['Date', headers], ['2024-01-01', range(1, 48)]));
    expect(columns.map(({ name, series }) => [name, `${series.unit}`, [...series.values]])).toEqual(
      [
        ['price', 'EUR/MWh', HOURS],
        ['volume', 'MWh', range(25, 48)],
      ],
    );
  });

  it('keeps keys, units, ids and daily columns apart from the hours', async () => {
    const text = table(
      ['Date', 'area', HOURS, 'Total', 'unit', 'contract id'],
      ['2024-01-01', 'DE', HOURS, 300, 'MWh', 7],
      ['2024-01-01', 'FR', range(2, 25), 324, 'MWh', 7],
    );
    const { columns, skippedColumns } = await read(text);
    expect(await valuesOf(text)).toEqual({
      'DE value': HOURS,
      'FR value': range(2, 25),
      'DE Total': [300],
      'FR Total': [324],
    });
    expect([`${columns[0].series.unit}`, columns[2].series.granularity]).toEqual(['MWh', 'Day']);
    expect(skippedColumns.map(({ position }) => position)).toEqual([28, 29]);
    expect(Object.keys(await valuesOf(text, { columns: ['value'] }))).toHaveLength(2);
  });

  it.each([
    ['elapsed time', range(1, 25), ['2024-03-31', range(1, 23), '', ''], 23],
    ['the clock', HOURS, ['2024-03-31', 1, 2, '-', range(3, 23)], 23],
    ['elapsed time', range(1, 25), ['2024-10-27', range(1, 25)], 25],
    ['the clock', [1, 2, '3A', '3B', range(4, 24)], ['2024-10-27', range(1, 25)], 25],
    ['the clock', [1, 2, '3A', '3B', range(4, 24)], ['2024-10-28', 1, 2, 3, '', range(4, 24)], 24],
    ['elapsed time', range(1, 25), ['2024-10-28', HOURS, ''], 24],
  ])('follows %s when a day may have 23 or 25 hours (%#)', async (_, headers, row, hours) => {
    const { columns, skippedRows } = await read(table(['Date', headers.flat()], row));
    expect([...columns[0].series.values]).toEqual(range(1, hours));
    expect([columns[0].series.start.slice(0, 16), skippedRows]).toEqual([`${row[0]}T00:00`, []]);
  });

  it.each([
    ['INVALID_TIME', table(['Date', HOURS], ['2024-03-31', HOURS])],
    ['AMBIGUOUS_TIME', table(['Date', HOURS], ['2024-10-27', HOURS])],
    ['AMBIGUOUS_TIME', table(['Date', range(1, 25)], ['2024-10-27', HOURS, ''])],
  ])('refuses 24 values on a day of another length, with %s', async (code, text) => {
    await expect(read(text)).rejects.toMatchObject({ code, line: 2 });
  });

  it('asks whether 00:30 to 00:00 are ends', async () => {
    const text = twoDays(range(1, 48).map((at) => `${pad((at >> 1) % 24)}:${at % 2 ? 30 : '00'}`));
    await expect(read(text)).rejects.toMatchObject({ code: 'AMBIGUOUS_TIME' });
    expect(await valuesOf(text, { stamp: 'end' })).toEqual({ value: range(101, 196) });
  });

  it.each([
    ['some hours', range(9, 20), 'value', '2024-01-01T08:00:00+01:00'],
    ['another word', HOURS.map((hour) => `Unit ${hour}`), 'Unit', '2024-01-01T00:00:00+01:00'],
  ])('asks for the granularity where headers have %s', async (_, headers, name, start) => {
    const text = twoDays(headers);
    await expect(read(text)).rejects.toThrow(/^Line 1: .* may be the periods .* granularity/);
    expect((await read(text, { granularity: 'Hour' })).columns).toMatchObject([
      { name, series: { start } },
    ]);
    expect((await read(text, { granularity: 'Day' })).columns).toHaveLength(headers.length);
  });

  it.each([
    ['gas days', twoDays(range(6, 29).map((hour) => `${pad(hour % 24)}:00`)), 'Day', 24],
    [
      'days from 06:00',
      twoDays(HOURS).replaceAll(/-0\d;/g, (day) => `${day.slice(0, 3)} 06:00;`),
      'Day',
      24,
    ],
    [
      'months',
      table(
        ['Year', 'Jan;Feb;Mar;Apr;May;Jun;Jul;Aug;Sep;Oct;Nov;Dec'],
        [2023, range(1, 12)],
        [2024, range(1, 12)],
      ),
      'Year',
      12,
    ],
    [
      'quarters',
      table(['Year', 'Q1;Q2;Q3;Q4'], [2023, range(1, 4)], [2024, range(1, 4)]),
      'Year',
      4,
    ],
    ['minutes', table(['time', ':00;:15;:30;:45'], ['2024-01-01 00:00', range(1, 4)]), 'Hour', 4],
    ['days', table(['Month', range(1, 31)], ['2024-01', range(1, 31)]), 'Month', 31],
  ])('refuses columns of %s, unless each is a series', async (_, text, granularity, count) => {
    await expect(read(text)).rejects.toThrow(`granularity option to ${granularity}`);
    expect((await read(text, { granularity })).columns).toHaveLength(count);
  });

  it('refuses hours in different units', async () => {
    const text = twoDays(HOURS.map((hour) => `H${hour} [${hour === 5 ? 'kW' : 'MW'}]`));
    await expect(read(text)).rejects.toMatchObject({ code: 'CONFLICTING_UNITS', line: 1 });
  });

  it.each([
    ['tariff periods', twoDays(range(1, 6).map((period) => `P${period}`)), 6],
    ['two readings a day', twoDays(['06:00', '18:00']), 2],
    [
      'hourly rows',
      table(['time', HOURS], ['2024-01-01 00:00', HOURS], ['2024-01-01 01:00', HOURS]),
      24,
    ],
    ['monthly profiles', table(['month', HOURS], ['2024-01', HOURS], ['2024-02', HOURS]), 24],
  ])('leaves %s as a series for each column', async (_, text, count) => {
    expect((await read(text)).columns).toHaveLength(count);
  });

  it.each([
    `All times in UTC\n${twoDays(HOURS)}`,
    table(['Date', 'time zone', HOURS], ['2024-01-01', 'UTC', HOURS]),
    table(
      ['Date', 'hour', 'time zone', 'v'],
      ['2024-01-01', 1, 'UTC', 5],
      ['2024-01-01', 2, 'UTC', 6],
    ),
  ])('counts hours in the zone that the file states (%#)', async (text) => {
    expect((await read(text)).columns[0].series.start).toBe('2024-01-01T01:00:00+01:00');
  });
});
