import { Zone } from '@wellhead/series/calendar';
import { unit as toUnit } from '@wellhead/units';
import type { ReadOptions, Table } from '../table.js';
import { TableError } from '../table-error.js';
import { findTimeSource, readPeriods, type TimeSource } from '../times/index.js';
import { type Column, findColumn } from './column.js';
import { readCsv } from './csv.js';
import { respellDayEnds } from './day-ends.js';
import { splitDayRows } from './day-rows.js';
import { toContent } from './decode.js';
import { type Frame, findFrame } from './frame.js';
import { checkSpellings, findKeys, groupRows } from './keys.js';
import { findLayout, type ValueColumn } from './layout.js';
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
 * ```ts
 * import { readTable } from '@wellhead/files';
 *
 * const csv = 'time,load [MW]\n2024-01-01 00:00,5\n2024-01-01 01:00,7\n';
 * const { columns } = await readTable(csv, { timeZone: 'Europe/Rome' });
 * columns[0].series.values; // Float64Array [5, 7]
 * ```
 */
export async function readTable(
  input: string | Uint8Array | ArrayBuffer,
  options: ReadOptions = {},
): Promise<Table> {
  checkOptions(options);
  if (options.timeZone !== undefined) Zone.of(options.timeZone);
  const unit = options.unit === undefined ? null : toUnit(options.unit);

  const sheet = await readSheet(toContent(input), options);
  const frame = respellDayEnds(joinTimeParts(findFrame(sheet, options)));
  const dayRows = splitDayRows(frame, options);
  const { periodColumn } = dayRows ?? options;
  const main = survey(dayRows?.periods ?? frame, sheet, { ...options, periodColumn });
  const { times, source } = main;
  const keys =
    main.givenKeys ?? findKeys(source, times.columns, () => timesRepeat(times, source.rows));
  const layout = findLayout(main.frame, source, keys, options);
  const build = (part: Survey, values: readonly ValueColumn[]): ReturnType<typeof buildSeries> => {
    const groups = groupRows(part.frame.rows, keys);
    if (!main.givenKeys) checkSpellings(groups);
    return buildSeries(groups, values, { ...part, unit, options });
  };

  // Beside a column for each hour, one such as the day's total is a daily series.
  const daily = layout.values.filter(({ index }) => index < (dayRows?.days.columns.length ?? 0));
  const others = layout.values.filter((column) => !daily.includes(column));
  const built = others.length > 0 ? [build(main, others)] : [];
  if (dayRows && daily.length > 0)
    built.push(build(survey(dayRows.days, sheet, { ...options, granularity: 'Day' }), daily));
  // An empty cell for the skipped hour leaves the rest of its day's row in use.
  const skipped = built
    .flatMap((part) => part.skipped)
    .filter(({ reason }) => !dayRows || reason !== 'skipped time');
  return {
    columns: built.flatMap((part) => part.columns),
    format: sheet.format,
    encoding: sheet.encoding,
    separator: sheet.separator,
    sheet: sheet.sheet,
    headerLine: frame.headerLine,
    times: times.description,
    keyColumns: keys.map(({ header }) => header),
    skippedColumns: layout.skipped,
    skippedRows: [...frame.skipped, ...skipped]
      .sort((a, b) => a.line - b.line)
      .filter(({ line }, at, all) => line !== all[at - 1]?.line),
    rowCount: frame.rows.length,
  };
}

/** A frame's columns, parted into those that give times and the rest. */
interface Survey {
  readonly frame: Frame;
  readonly times: TimeSource;
  readonly source: NumberSource;
  readonly givenKeys: readonly Column[] | undefined;
}

function survey(bare: Frame, sheet: Sheet, options: ReadOptions): Survey {
  const headerAt = sheet.rows.findIndex(({ line }) => line === bare.headerLine);
  const frame = applyStatedZones(bare, sheet.rows.slice(0, headerAt));
  const { rows, columns } = frame;
  const givenKeys = options.keyColumns?.map((key) => findColumn(columns, key, 'keyColumns'));
  const times = findTimeSource(
    columns.filter((column) => !givenKeys?.includes(column)),
    rows,
    options,
  );
  const scans: Scan[] = [];
  const source: NumberSource = {
    rows,
    columns: columns.filter(({ index }) => !times.columns.some((time) => time.index === index)),
    scan: ({ index }: Column): Scan => (scans[index] ??= scanColumn(rows, index, options.missing)),
    separator: sheet.separator,
    decimalMark: options.decimalMark,
  };
  return { frame, times, source, givenKeys };
}

async function readSheet(content: string | Uint8Array, options: ReadOptions): Promise<Sheet> {
  const isZip =
    typeof content !== 'string' && [0x50, 0x4b, 3, 4].every((byte, at) => content[at] === byte);
  if (!isZip) return readCsv(content, options);
  const { readXlsx } = await import('./xlsx.js');
  return readXlsx(content, options.sheet);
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
