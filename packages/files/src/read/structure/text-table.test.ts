import { describe, expect, it } from 'vitest';
import { hourly, read, valuesOf } from '../reading.test-support.js';

const BODY = '2024-01-01 00:00;1;3\n2024-01-01 01:00;2;4';
const PLAIN = `time;a;b\n${BODY}`;

describe('rows around the data', () => {
  it.each([
    [
      'titles with dates',
      `Load\nCreated;2024-05-01\n2024-05-01;;\n\n${PLAIN}`,
      ['title', 'title', 'title'],
    ],
    ['a title as wide as the data', `Meter;17;North\n${PLAIN}`, ['title']],
    ['comments', `# x;y;z\ntime;a;b\n# x;y;z\n${BODY}\n#end`, ['comment', 'comment', 'comment']],
    ['a header that is a comment', `# Load\n# ${PLAIN}`, ['comment']],
    ['a total and a note', `${PLAIN}\nSumme;3;7\nSource: the grid;;`, ['total', 'comment']],
    ['a total on top', `time;a;b\nTotal;3;7\n${BODY}`, ['total']],
    ['a unit row', `time;a;b\n;MW;[kWh]\n${BODY}`, ['units']],
    ['a unit row with a label', `time;a;b\nZeit;MW;MW\n${BODY}`, ['units']],
    ['a title over an unnamed time column', `Load;all;areas\n;a;b\n${BODY}`, ['title']],
    ['footers', `${PLAIN}\n2 rows\nExported;2024-05-01;by me`, ['comment', 'comment']],
    [
      "a day's total",
      'date;hour;a;b\n2024-01-01;1;1;3\n2024-01-01;2;2;4\n2024-01-01;Total;3;7',
      ['total'],
    ],
    ['a repeated header', `${PLAIN}\n${PLAIN}`, ['header']],
  ])('passes over %s', async (_, text, reasons) => {
    expect(await valuesOf(text)).toEqual({ a: [1, 2], b: [3, 4] });
    expect((await read(text)).skippedRows.map(({ reason }) => reason)).toEqual(reasons);
  });

  it.each([
    [2, `time;a;b\nsoon;0;0\n${BODY}`],
    [2, `time;a;b\n2024-02-30 00:00;0;0\n${BODY}`],
    [4, `${PLAIN}\n;3;8`],
    [4, `${PLAIN}\n;kW;kW\n${BODY}`],
    [4, `${PLAIN}\ntime;c;d\n${BODY}`],
  ])('refuses a row with no time on line %i, unless told to skip it', async (line, text) => {
    await expect(read(text)).rejects.toMatchObject({ code: 'INVALID_TIME', line });
    expect(await valuesOf(text, { skipLines: [line] })).toEqual({ a: [1, 2], b: [3, 4] });
  });

  it('takes numbers as headers', async () => {
    expect(await valuesOf(`Meters;all;sites\ntime;1001;1002\n${BODY}`)).toEqual({
      1001: [1, 2],
      1002: [3, 4],
    });
  });

  it('takes the header from the line that it is given', async () => {
    expect(await valuesOf(`time;a;b\nx;;\n${BODY}`, { headerLine: 1 })).toEqual({
      a: [1, 2],
      b: [3, 4],
    });
  });

  it('finds a column whatever its spaces and case', async () => {
    const text = hourly(' Net  Load ;b', ['1;3', '2;4']);
    expect(await valuesOf(text, { columns: ['net load'] })).toEqual({ 'Net  Load': [1, 2] });
  });
});

describe('units', () => {
  it('reads a unit row, and the UTC in it', async () => {
    const { columns } = await read(`time;a;b\nUTC;MW;(€/MWh)\n${BODY}`);
    expect(columns.map(({ series }) => series.unit.toJSON())).toEqual(['MW', 'EUR/MWh']);
    expect(columns[0].series.start).toBe('2024-01-01T01:00:00+01:00');
  });

  it.each([
    [`time;a;b\n;MW;kW\n${BODY}`, 'MW'],
    [hourly('a_kwh', [1, 2]), 'MWh'],
    [hourly('a [ct/kWh]', [1, 2]), 'EUR/MWh'],
    [hourly('a;unit', ['1;MW', '2;kW']), undefined],
  ])('refuses units that conflict, unless told to ignore them (%#)', async (text, unit) => {
    await expect(read(text, { unit })).rejects.toMatchObject({ code: 'CONFLICTING_UNITS' });
    const { columns } = await read(text, { unit: 'GW', headerUnits: 'ignore' });
    expect(columns[0].series.unit.toJSON()).toBe('GW');
  });
});
