import { Zone } from '@wellhead/series/calendar';
import { unit as toUnit } from '@wellhead/units';
import type { ReadOptions, Table } from '../table.js';
import { TableError } from '../table-error.js';
import { findTimeSource, readPeriods, type TimeSource } from '../times/index.js';
import { type Column, findColumn } from './column.js';
import { readCsv } from './csv.js';
import { respellDayEnds } from './day-ends.js';
import { toContent } from './decode.js';
import { type Frame, findFrame } from './frame.js';
import { findKeys, groupRows } from './keys.js';
import { findLayout } from './layout.js';
import { type Scan, scanColumn } from './number-scan.js';
import type { NumberSource } from './numbers.js';
import { checkOptions } from './options.js';
import type { Row, Sheet } from './rows.js';
import { buildSeries } from './series.js';
import { applyStatedZones } from './stated-zones.js';
import { joinTimeParts } from './time-parts.js';

/**
 * Reads a CSV file or an xlsx workbook into one series for each column of values, and in a long
 * file for each key. The layout is detected, and the result says how it was understood.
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
  if (options.timeZone !== undefined) Zone.of(options.timeZone);
  const unit = options.unit === undefined ? null : toUnit(options.unit);

  const sheet = await readSheet(toContent(input), options);
  const frame = gatherTimes(findFrame(sheet, options), sheet);
  const { rows } = frame;
  const givenKeys = options.keyColumns?.map((key) => findColumn(frame.columns, key, 'keyColumns'));
  const times = findTimeSource(
    frame.columns.filter((column) => !givenKeys?.includes(column)),
    rows,
    options,
  );
  const scans: Scan[] = [];
  const source: NumberSource = {
    rows,
    columns: frame.columns.filter(
      ({ index }) => !times.columns.some((time) => time.index === index),
    ),
    scan: ({ index }: Column): Scan => (scans[index] ??= scanColumn(rows, index, options.missing)),
    separator: sheet.separator,
    decimalMark: options.decimalMark,
  };
  const keys = givenKeys ?? findKeys(source, times.columns, () => timesRepeat(times, rows));
  const layout = findLayout(frame, source, keys, options);
  const built = buildSeries(groupRows(rows, keys), layout.values, {
    frame,
    times,
    source,
    unit,
    options,
  });
  return {
    columns: built.columns,
    format: sheet.format,
    encoding: sheet.encoding,
    separator: sheet.separator,
    sheet: sheet.sheet,
    headerLine: frame.headerLine,
    times: times.description,
    keyColumns: keys.map(({ header }) => header),
    skippedColumns: layout.skipped,
    skippedRows: [...frame.skipped, ...built.skipped].sort((a, b) => a.line - b.line),
    rowCount: rows.length,
  };
}

async function readSheet(content: string | Uint8Array, options: ReadOptions): Promise<Sheet> {
  const isZip =
    typeof content !== 'string' && [0x50, 0x4b, 3, 4].every((byte, at) => content[at] === byte);
  if (!isZip) return readCsv(content, options);
  const { readXlsx } = await import('./xlsx.js');
  return readXlsx(content, options.sheet);
}

/** Brings together what a file says about each row's time in several places. */
function gatherTimes(frame: Frame, { rows }: Sheet): Frame {
  const titles = rows.slice(
    0,
    rows.findIndex(({ line }) => line === frame.headerLine),
  );
  return applyStatedZones(respellDayEnds(joinTimeParts(frame)), titles);
}

/** Whether the rows cannot be one series, even where a clock change repeats their times. */
function timesRepeat(times: TimeSource, rows: readonly Row[]): boolean {
  try {
    const placed = readPeriods(times, rows, () => true).indexOfRow.filter((index) => index >= 0);
    return placed.sort().some((index, at) => index === placed[at - 1]);
  } catch (error) {
    if (error instanceof TableError) return true;
    throw error;
  }
}
