import type { TimeSeries } from '@wellhead/series';
import { expectTypeOf, it } from 'vitest';
import { readTable, type Table } from './index.js';

declare const series: TimeSeries;

it('lets a program build a Table with no evidence, as in release 1', () => {
  expectTypeOf({
    columns: [{ name: 'load', header: 'load', key: [], decimalMark: null, series }],
    format: 'csv' as const,
    encoding: null,
    separator: ',',
    sheet: null,
    headerLine: 1,
    times: '',
    keyColumns: [],
    skippedColumns: [],
    skippedRows: [],
    rowCount: 1,
  }).toExtend<Table>();
});

it('types the evidence of a table that was read as present', async () => {
  expectTypeOf((await readTable('')).evidence).toEqualTypeOf<readonly string[]>();
});
