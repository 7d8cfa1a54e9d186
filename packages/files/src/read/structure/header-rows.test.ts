import { describe, expect, it } from 'vitest';
import { read } from '../reading.test-support.js';

const under = (head, options) =>
  read(`${head}\n2024-01-01 00:00;1;3;5\n2024-01-01 01:00;2;4;6`, options);
const headings = ({ columns }) =>
  columns.map(({ name, series }) => `${name}|${series.unit ?? ''}`).join(' ');

describe('a header of several rows', () => {
  it.each([
    ['time;a;b;c\n;MW;kW;€/MWh', 'a|MW b|kW c|EUR/MWh'],
    [';a;b;c\ntime;MW;kW;€/MWh', 'a|MW b|kW c|EUR/MWh'],
    ['time;a;b;c\ntime;[MW];[hPa];-', 'a|MW b|hPa c|'],
    [';MW;kW;€/MWh\ntime;a;b;c', 'a|MW b|kW c|EUR/MWh'],
    [';a;b;\ntime;MW;kW;c', 'a|MW b|kW c|'],
    [';a;b;c\ntime;MW;Stk;€/MWh', 'a|MW b Stk| c|EUR/MWh'],
    ['time;a;b;\n;MW;MW;MWh', 'a|MW b MW|MW b MWh|MWh'],
    [';DE;;FR\ntime;a;b;a', 'DE a| DE b| FR a|'],
    ['time;DE;DE;FR\n;a;b;a', 'DE a| DE b| FR a|'],
    ['time;a;a;a\n;DE;PL;ES', 'a DE| a PL| a ES|'],
    ['time;Load [MW];;\n;DE;FR;IT', 'Load DE|MW Load FR|MW Load IT|MW'],
    [';Load [MW];;Price [€/MWh]\ntime;DE;FR;IT', 'Load DE|MW Load FR|MW Price IT|EUR/MWh'],
    ['time;DE;;FR\n;a;b;a\n;MW;kW;GW', 'DE a|MW DE b|kW FR a|GW'],
    ['Report\n;DE;;FR\ntime;a;b;a\n;MW;kW;GW', 'DE a|MW DE b|kW FR a|GW'],
  ])('reads %j', async (head, expected) => {
    const table = await under(head);
    expect(headings(table)).toBe(expected);
    expect(table.columns.map(({ series }) => [...series.values])).toEqual([
      [1, 2],
      [3, 4],
      [5, 6],
    ]);
  });

  it('finds the names and units to the left of the times', async () => {
    const table = await read('b;a;\nkW;MW;time\n1;2;2024-01-01\n3;4;2024-01-02');
    expect(headings(table)).toBe('b|kW a|MW');
  });

  it('names one column by the row over its unit', async () => {
    const table = await read('Datum;Last\nvon;MW\n2024-01-01;1\n2024-01-02;2');
    expect(headings(table)).toBe('Last|MW');
    expect(table).toMatchObject({ headerLine: 1, skippedRows: [{ line: 2, reason: 'units' }] });
  });

  it.each([
    ['time (UTC);Load;;\n;a;b;c', '2024-01-01T01:00:00+01:00'],
    ['time;a;b;c\nUTC+2;MW;MW;MW', '2023-12-31T23:00:00+01:00'],
    ['time;a;b;c\nEET;MW;MW;MW', '2023-12-31T23:00:00+01:00'],
    ['Hour;a;b;c\nEnding;MW;MW;MW', '2023-12-31T23:00:00+01:00'],
  ])('heeds what either row of %j says of the times', async (head, start) => {
    expect((await under(head)).columns[0].series.start).toBe(start);
  });

  it.each(['Meter;17;North;', ';Report;;', 'Date;2024-05-01;;', 'Time zone;local;;'])(
    'leaves the title %j out',
    async (title) => {
      const table = await under(`${title}\ntime;a;b;c`);
      expect(headings(table)).toBe('a| b| c|');
      expect(table.skippedRows).toEqual([{ line: 1, reason: 'title' }]);
    },
  );

  it('starts at the line that it is given', async () => {
    expect(headings(await under('time;DE;;FR\n;a;b;c', { headerLine: 2 }))).toBe('a| b| c|');
    expect(headings(await under('time;DE;;FR\n;a;b;c', { headerLine: 1 }))).toBe(
      'DE a| DE b| FR c|',
    );
  });

  it('reads a unit in full-width parentheses', async () => {
    expect(headings(await under('time;a（MW）;b;c'))).toBe('a|MW b| c|');
  });
});
