import { describe, expect, it } from 'vitest';
import { hourly, read, valuesOf } from '../reading.test-support.js';

const long = (header, keys, hours = [0, 1]) =>
  [
    `time,${header},v`,
    ...hours.flatMap((hour, step) =>
      keys.map((key, at) => `2024-10-27 0${hour}:00,${key},${at * 10 + step}`),
    ),
  ].join('\n');

describe('long files', () => {
  it('gives each key a series, through a clock change', async () => {
    expect(await valuesOf(long('tso', ['50Hertz', 'NA'], [1, 2, 2, 3]))).toEqual({
      '50Hertz v': [0, 1, 2, 3],
      'NA v': [10, 11, 12, 13],
    });
  });

  it('uses as many key columns as the rows need', async () => {
    const table = await read(
      long('area,fuel,name', ['DE,gas,Germany', 'DE,sun,Germany', 'FR,gas,France']),
    );
    expect(table.keyColumns).toEqual(['area', 'fuel']);
    expect(table.columns.map(({ name }) => name)).toEqual(['DE gas v', 'DE sun v', 'FR gas v']);
  });

  it('takes numbers as keys where the header or the option says so', async () => {
    const expected = { '701 v': [0, 1], '802 v': [10, 11] };
    expect(await valuesOf(long('meter_id', [701, 802]))).toEqual(expected);
    expect(await valuesOf(long('x', [701, 802]), { keyColumns: ['X'] })).toEqual(expected);
  });

  it('takes spellings that look the same for one key', async () => {
    const text = hourly('area;v', ['Süd;1', 'Su\u0308d;2', 'Ｓüd;3', 'Ost;4', 'Ost;5']);
    expect(await valuesOf(text)).toEqual({ 'Süd v': [1, 2, 3], 'Ost v': [4, 5] });
  });

  it.each(['north', 'North.'])('refuses %s beside North, unless told the key', async (slip) => {
    const text = hourly('area;v', ['North;1', 'North;2', `${slip};3`, `${slip};4`]);
    await expect(read(text)).rejects.toMatchObject({ code: 'UNKNOWN_LAYOUT', line: 4 });
    expect(await valuesOf(text, { keyColumns: ['area'] })).toEqual({
      'North v': [1, 2],
      [`${slip} v`]: [3, 4],
    });
  });

  it('keeps apart areas that share no time', async () => {
    const text = hourly('area;v', ['DE;1', 'DE;2', 'FR;3', 'FR;4']);
    expect(await valuesOf(text)).toEqual({ 'DE v': [1, 2], 'FR v': [3, 4] });
  });

  it('gives each key the unit in its rows', async () => {
    const { columns } = await read(long('what,unit', ['load,MW', 'price,EUR/MWh']));
    expect(columns.map(({ series }) => series.unit.toJSON())).toEqual(['MW', 'EUR/MWh']);
  });

  it('takes no status for a key, and refuses two values unless told which wins', async () => {
    const text = hourly('status;v', ['ok;1', 'guess;2', 'ok;3']);
    expect(await valuesOf(text)).toEqual({ v: [1, 2, 3] });
    const corrected = `${text}\n2024-01-01 01:00;ok;9`;
    await expect(read(corrected)).rejects.toMatchObject({ code: 'CONFLICTING_VALUES', line: 5 });
    expect(await valuesOf(corrected, { duplicates: 'first' })).toEqual({ v: [1, 2, 3] });
    expect(await valuesOf(corrected, { duplicates: 'last' })).toEqual({ v: [1, 9, 3] });
  });
});
