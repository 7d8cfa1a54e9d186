import { TimeSeries } from '@wellhead/series';
import { describe, expect, it } from 'vitest';
import { readTable, writeCsv } from '../index.js';

const timeZone = 'Europe/Berlin';
const hourly = (values, unit) =>
  TimeSeries.from({ start: '2024-10-27T01:00', granularity: 'Hour', timeZone, unit, values });

describe('writeCsv', () => {
  it('writes offsets, the unit, every digit, and an empty cell for a gap', () => {
    expect(writeCsv([{ name: 'load', series: hourly([0.1 + 0.2, null, -3], 'MW') }])).toBe(
      'time,load [MW]\n2024-10-27T01:00:00+02:00,0.30000000000000004\n2024-10-27T02:00:00+02:00,\n2024-10-27T02:00:00+01:00,-3\n',
    );
  });

  it('keeps a spreadsheet from running a name as a formula', () => {
    expect(writeCsv([{ name: '=1+1', series: hourly([1, 2]) }])).toMatch(/^time,'=1\+1\n/);
  });

  it.each([
    [{ separator: ';', decimalMark: 'comma' }, /^time;"a,b"\n\S+;-1,5\n\S+;2000\n$/],
    [{ decimalMark: 'comma' }, /^time;"a,b"\n\S+;-1,5\n/],
    [{ separator: ';' }, /^time;"a,b"\n\S+;-1\.5\n/],
    [{ separator: ',', decimalMark: 'comma' }, /^time,"a,b"\n\S+,"-1,5"\n/],
  ])('writes the dialect %j', (options, text) => {
    expect(writeCsv([{ name: 'a,b', series: hourly([-1.5, 2000]) }], options)).toMatch(text);
  });

  it('adds a zero only where a whole column could be read as thousands', () => {
    const columns = [
      { name: 'a', series: hourly([1.234, 5]) },
      { name: 'b', series: hourly([1.234, 0.5]) },
    ];
    expect(writeCsv(columns, { decimalMark: 'comma' })).toMatch(/;1,2340;1,234\n\S+;5;0,5\n$/);
  });

  it.each(['FifteenMinute', 'Hour', 'Day', 'Week', 'Month', 'Quarter', 'Year'])(
    'reads back a single %s',
    async (granularity) => {
      const series = TimeSeries.from({
        start: '2024-01-01',
        granularity,
        timeZone,
        values: [1.234],
      });
      const { columns } = await readTable(writeCsv([{ name: 'a', series }]), { timeZone });
      expect(columns.map((column) => column.series.toJSON())).toEqual([series.toJSON()]);
    },
  );

  it.each([{ separator: '|' }, { decimalMark: ',' }, { delimiter: ';' }, null])(
    'refuses the options %j',
    (options) => {
      expect(() => writeCsv([{ name: 'a', series: hourly([1]) }], options)).toThrow(
        expect.objectContaining({ code: 'INVALID_ARGUMENT' }),
      );
    },
  );

  it.each([
    '=1+1',
    "'=x",
    '@a',
    '-a',
    'a,"b";c',
    'a [MW]',
    'a (MW)',
    'a_kwh',
    'a (coverage)',
    'time',
    'end',
    'hour',
    'period',
    'Total',
    'MW',
    '2024',
    '2024-01-01',
    '#1',
    'a  b',
  ])('reads back the name %s', async (name) => {
    const [column] = (await readTable(writeCsv([{ name, series: hourly([1, 2]) }]), { timeZone }))
      .columns;
    expect([column.name, column.series.unit, [...column.series.values]]).toEqual([
      name,
      null,
      [1, 2],
    ]);
  });

  it('reads back the coverage of a partial total', async () => {
    const series = hourly([1, 2, 3, 4, 5], 'MWh').to({ granularity: 'Day' });
    const { columns } = await readTable(writeCsv([{ name: 'e', series }]), { timeZone });
    expect(columns.map(({ series }) => [...series.values, ...series.coverage()])).toEqual([
      [15, 0.2],
    ]);
  });

  it.each([
    ['no series', []],
    [
      'a name twice',
      [
        { name: 'a', series: hourly([1]) },
        { name: 'a', series: hourly([1]) },
      ],
    ],
    [
      'different periods',
      [
        { name: 'a', series: hourly([1]) },
        { name: 'b', series: hourly([1, 2]) },
      ],
    ],
  ])('refuses %s', (_, columns) => {
    expect(() => writeCsv(columns)).toThrow(expect.objectContaining({ code: 'INVALID_ARGUMENT' }));
  });
});
