import { describe, expect, it } from 'vitest';
import { writeCsv } from '../../index.js';
import { hourly, read, valuesOf } from '../reading.test-support.js';

const beside = (header, cells) =>
  hourly(
    `${header};v`,
    cells.map((cell, at) => `${cell};${at + 0.5}`),
  );

describe('columns of whole numbers', () => {
  it.each([
    ['meter_id', [701, 701, 701], 'ids'],
    ['MeterID', [701, 701, 701], 'ids'],
    ['Meter', [701, 701, 701], 'ids'],
    ['MPAN', ['1.2E+12', '1.2E+12', '1.2E+12'], 'ids'],
    ['Zählernummer', ['0042', '0042', '0042'], 'ids'],
    ['trade id', [9041, 17, 388], 'ids'],
    ['status_code', [0, 3, 0], 'ids'],
    ['id', [7, 8, 9], 'ids'],
    ['No.', [3, 2, 1], 'ids'],
    ['year', [2024, 2024, 2024], 'times'],
    ['Hour', [0, 1, 2], 'times'],
    ['timestamp', [1704063600, 1704067200, 1704070800], 'times'],
  ])('are skipped and reported under %s, unless asked for', async (header, cells, reason) => {
    const text = beside(header, cells);
    expect(await valuesOf(text)).toEqual({ v: [0.5, 1.5, 2.5] });
    expect((await read(text)).skippedColumns).toEqual([{ position: 2, header, reason }]);
    expect(await valuesOf(text, { columns: [header] })).toEqual({ [header]: cells.map(Number) });
  });

  it.each([
    ['NO', [900, 900, 900]],
    ['ID', [81, 95, 78]],
    ['meter', [701, 702, 703]],
    ['plant', [0, 0, 0]],
    ['price_id', [81.5, 95, 78]],
    ['Month', [81, 95, 78]],
    ['capacity', [701, 701, 701]],
  ])('stay values under %s', async (header, cells) => {
    expect(await valuesOf(beside(header, cells))).toEqual({ [header]: cells, v: [0.5, 1.5, 2.5] });
  });

  it('keep apart meters that share no time', async () => {
    expect(await valuesOf(beside('meter_id', [701, 701, 802, 802]))).toEqual({
      '701 v': [0.5, 1.5],
      '802 v': [2.5, 3.5],
    });
  });

  it('are read back from writeCsv under any name', async () => {
    const [{ series }] = (await read(hourly('v', [7, 7]))).columns;
    expect(await valuesOf(writeCsv([{ name: 'meter_id', series }]))).toEqual({ meter_id: [7, 7] });
  });
});
