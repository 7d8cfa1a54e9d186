import { TimeSeries } from '@wellhead/series';
import { describe, expect, it } from 'vitest';
import { writeCsv, writeXlsx } from '../index.js';
import { read, rowsUnder, timesFrom, valuesOf, warningsOf } from '../read/reading.test-support.js';

const WRITERS = [
  writeCsv,
  writeXlsx,
  (columns) => writeCsv(columns, { timeFormat: 'local' }),
  (columns) => writeCsv(columns, { timeFormat: 'utc' }),
];
const outline = ({ granularity, start, end, values }) => [granularity, start, end, [...values]];

describe('periods that have no name', () => {
  it.each([
    ['PT30S', '2024-10-27T00:59:00Z'],
    ['PT20M', '2024-10-27T00:00:00Z'],
    ['PT45M', '2024-03-31T00:45'],
    ['PT2H', '2024-03-31T00:00'],
    ['PT2H', '2024-10-27T00:00'],
    ['PT4H', '2024-10-27T00:00'],
    ['PT4H', '2024-03-30T23:00', { dayStartsAt: '-01:00' }],
    ['PT12H', '2024-03-30T18:00', { dayStartsAt: '06:00' }],
    ['P2D', '2024-03-30'],
    ['P2D', '2024-10-26T06:00', { dayStartsAt: '06:00' }],
    ['P6D', '2024-01-01'],
    ['P30D', '2024-01-15'],
    ['P2W', '2024-03-25'],
    ['P4W', '2024-01-01'],
    ['P2M', '2024-01-01'],
    ['P6M', '2024-04-01', { yearStartsIn: 4 }],
  ])('read back as they were written: %s from %s', async (granularity, start, starts) => {
    for (const values of [
      [1, 2, 3, 4, 5, 6],
      [1, 2],
    ]) {
      const shape = { granularity, start, timeZone: 'Europe/Berlin', ...starts };
      const series = TimeSeries.from({ ...shape, unit: 'MWh', values });
      for (const write of WRITERS) {
        const { columns } = await read(write([{ name: 'a', series }]));
        expect(outline(columns[0].series)).toEqual(outline(series));
      }
    }
  });

  it.each(['PT4H', 'P6D', 'P4W', 'P6M'])('read back from one row of %s', async (granularity) => {
    const shape = { granularity, start: '2024-01-01', timeZone: 'Europe/Berlin' };
    const series = TimeSeries.from({ ...shape, values: [1] });
    for (const write of WRITERS) {
      const { columns } = await read(write([{ name: 'a', series }]));
      expect(outline(columns[0].series)).toEqual(outline(series));
    }
  });

  it('are spread by their true length over a shorter granularity', async () => {
    const text = `von;bis;E [MWh];P [EUR/MW]
31.03.2024 00:00;31.03.2024 04:00;12;7
31.03.2024 04:00;31.03.2024 08:00;12;9`;
    expect(await valuesOf(text, { granularity: 'Hour' })).toEqual({
      E: [4, 4, 4, 3, 3, 3, 3],
      P: [7, 7, 7, 9, 9, 9, 9],
    });
  });

  it.each([
    ['PT4H', 'time', '2024-03-30T00:00', 240, '2024-03-30T00:00:00+01:00'],
    ['PT4H', 'time', '2024-03-30T23:00', 240, '2024-03-30T23:00:00+01:00'],
    ['PT4H', 'end', '2024-03-30T04:00', 240, '2024-03-30T00:00:00+01:00'],
    ['PT20M', 'time', '2024-01-15T00:00', 20, '2024-01-15T00:00:00+01:00'],
    ['P2W', 'time', '2024-01-15T00:00', 20_160, '2024-01-15T00:00:00+01:00'],
  ])(
    'are named by the option: %s under %s from %s',
    async (granularity, header, first, minutes, start) => {
      const text = rowsUnder(`${header},a`, timesFrom(first, minutes, 9), (at) => at);
      const [{ series }] = (await read(text, { granularity })).columns;
      expect([series.granularity, series.start, [...series.values]]).toEqual([
        granularity,
        start,
        [0, 1, 2, 3, 4, 5, 6, 7, 8],
      ]);
      await expect(read(text)).rejects.toThrow('a duration such as PT4H');
    },
  );

  it('must fit the file', async () => {
    const hours = rowsUnder('time,a', timesFrom('2024-01-15T00:00', 60, 9));
    await expect(read(hours, { granularity: 'PT4H' })).rejects.toMatchObject({ code: 'OFF_GRID' });
    await expect(read(hours, { granularity: 'PT7H' })).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
    });
    await expect(read('time,a\n2024-01-15,1', { granularity: 'PT4H' })).rejects.toThrow(
      'is a date',
    );
    expect((await read(hours, { granularity: 'PT60M' })).columns[0].series.granularity).toBe(
      'Hour',
    );
    expect(warningsOf(await read(hours, { granularity: 'PT20M' }))).toMatch(
      /granularity option to Hour/,
    );
  });

  it('are not read into daily peak hours', async () => {
    const rows = [15, 16, 17].map((day) => `2024-01-${day} 08:00;2024-01-${day} 20:00;5`);
    await expect(read(['from;to;P', ...rows].join('\n'))).rejects.toMatchObject({
      code: 'UNKNOWN_GRANULARITY',
    });
  });
});
