import { Zone } from '@wellhead/series/calendar';
import { unit as toUnit } from '@wellhead/units';
import type { ReadOptions, Table } from '../table.js';
import { decode } from './decode.js';
import { findLayout } from './layout.js';
import { checkOptions } from './options.js';
import { findPeriods } from './periods.js';
import { splitRows } from './rows.js';
import { buildSeries } from './series.js';
import { readTimes } from './times.js';

/**
 * Reads a CSV file's content, as text or UTF-8 bytes, into one series for each column of values.
 * The file has a header row and a column of ISO times, each the start of its period.
 * Empty cells and absent rows become missing points.
 *
 * @throws {@link TableError} for anything that cannot be read exactly.
 * @example
 * const csv = 'time,load [MW]\n2024-01-01 00:00,5\n2024-01-01 01:00,7\n';
 * const { columns } = await readTable(csv, { timeZone: 'Europe/Rome' });
 * columns[0].series.values; // Float64Array [5, 7]
 */
export async function readTable(
  input: string | Uint8Array | ArrayBuffer,
  options: ReadOptions = {},
): Promise<Table> {
  checkOptions(options);
  const zone = options.timeZone === undefined ? null : Zone.of(options.timeZone);
  const unit = options.unit === undefined ? null : toUnit(options.unit);

  const sheet = splitRows(decode(input));
  const layout = findLayout(sheet, options, zone);
  const timeline = readTimes(layout, zone);
  const periods = findPeriods(timeline, options.granularity);
  const style = { decimalMark: options.decimalMark, separator: sheet.separator };
  return {
    columns: layout.values.map((column) => ({
      header: column.header,
      name: column.name,
      series: buildSeries(column, { timeline, periods, style, unit }),
    })),
    timeColumn: layout.time.header,
    skippedColumns: layout.skipped,
    rowCount: layout.rows.length,
  };
}
