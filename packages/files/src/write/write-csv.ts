import { TimeSeries } from '@wellhead/series';
import Papa from 'papaparse';
import { coverageHeader, formatHeader } from '../header.js';
import type { NamedSeries } from '../table.js';
import { invalidArgument, quote, TableError } from '../table-error.js';

interface CsvColumn {
  readonly header: string;
  readonly numbers: Float64Array;
}

/**
 * CSV text that `readTable` reads back: a `time` column of each period's start with its offset,
 * then a column `name [unit]` for each series. A missing point is an empty cell. A series with
 * partly covered periods also gets a column `name (coverage)`. Lines end in `\n`.
 *
 * @throws {@link TableError} unless the series have distinct names and the same periods.
 * @example
 * writeCsv([{ name: 'load', series }]); // 'time,load [MW]\n2024-01-01T00:00:00+01:00,5\n…'
 */
export function writeCsv(columns: readonly NamedSeries[]): string {
  const { grid, length } = checkColumns(columns);
  const written = columns.flatMap(toCsvColumns);
  // Spreadsheets in much of Europe split at semicolons, which could lay bare a formula.
  const quotes = (header: string): boolean => /[;\t]/.test(header);
  const lines = [Papa.unparse([['time', ...written.map(({ header }) => header)]], { quotes })];
  for (let index = 0; index < length; index++) {
    const cells = written.map(({ numbers }) => formatNumber(numbers[index]));
    lines.push(`${grid.zone.format(grid.edge(index))},${cells.join(',')}`);
  }
  return `${lines.join('\n')}\n`;
}

function toCsvColumns({ name, series }: NamedSeries): CsvColumn[] {
  const values = { header: formatHeader({ name, unit: series.unit }), numbers: series.values };
  const coverage = series.coverage();
  return coverage.some((share) => share > 0 && share < 1)
    ? [values, { header: coverageHeader(name), numbers: coverage }]
    : [values];
}

function formatNumber(value: number | undefined): string {
  return Number.isNaN(value) ? '' : String(value);
}

/** Returns the first series, whose periods all share. */
function checkColumns(columns: readonly NamedSeries[]): TimeSeries {
  const first: NamedSeries | undefined = Array.isArray(columns) ? columns[0] : undefined;
  if (!first)
    throw invalidArgument('The table', columns, 'Give a list of one or more { name, series }.');
  const names = new Set<string>();
  for (const column of columns) {
    const { name, series }: Partial<NamedSeries> = column ?? {};
    if (typeof name !== 'string' || name === '' || name !== name.trim() || names.has(name))
      throw invalidArgument('A name', name, 'Give each series its own, with no space around it.');
    names.add(name);
    if (!(series instanceof TimeSeries))
      throw invalidArgument(`The series ${quote(name)}`, series, 'Give a TimeSeries.');
    if (periodsOf(series) === periodsOf(first.series)) continue;
    throw new TableError('INVALID_ARGUMENT', {
      problem: `${quote(name)} is ${periodsOf(series)}, but ${quote(first.name)} is ${periodsOf(first.series)}.`,
      remedy: 'Bring them to the same periods, or write a file for each.',
    });
  }
  return first.series;
}

function periodsOf({ granularity, start, end, timeZone }: TimeSeries): string {
  return `by ${granularity} from ${start} to ${end} in ${timeZone}`;
}
