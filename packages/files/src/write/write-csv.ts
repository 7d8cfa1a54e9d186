import { TimeSeries } from '@wellhead/series';
import { show } from '@wellhead/units/internal';
import { coverageHeader, formatHeader } from '../header.js';
import type { DecimalMark, NamedSeries } from '../table.js';
import { invalidArgument, TableError } from '../table-error.js';
import { csvLine } from './csv-line.js';
import { numberCells } from './number-cells.js';

/** Options of `writeCsv`. */
export interface WriteOptions {
  /** The character between cells. By default a comma, or a semicolon with a decimal comma. */
  readonly separator?: ',' | ';' | '\t';
  /** Whether one and a half is written `1.5`, the default, or `1,5`. */
  readonly decimalMark?: DecimalMark;
}

interface CsvColumn {
  readonly header: string;
  cell(index: number): string;
}

/**
 * Writes series as CSV text that `readTable` reads back. The `time` column has each period's start
 * with its offset, and each series gets a column `name [unit]`, with an empty cell for a missing
 * point. A series with partly covered periods also gets a column `name (coverage)`. A table of one
 * row gets a last column `end`, since one time does not show the granularity. Lines end in `\n`.
 *
 * @throws {@link TableError} unless the series have distinct names and the same periods.
 * @example
 * ```ts
 * import { writeCsv } from '@wellhead/files';
 * import { TimeSeries } from '@wellhead/series';
 *
 * const hours = { start: '2024-01-01', granularity: 'Hour', timeZone: 'UTC' } as const;
 * const series = TimeSeries.from({ ...hours, unit: 'MW', values: [5.5, 7] });
 * const csv = writeCsv([{ name: 'load', series }], { decimalMark: 'comma' });
 * csv.split('\n', 2); // ['time;load [MW]', '2024-01-01T00:00:00+00:00;5,5']
 * ```
 */
export function writeCsv(columns: readonly NamedSeries[], options: WriteOptions = {}): string {
  const { separator, decimalMark } = chooseDialect(options);
  const { grid, length } = checkColumns(columns);
  const edge = (index: number): string => grid.zone.format(grid.edge(index));
  const written: CsvColumn[] = [
    { header: 'time', cell: edge },
    ...columns.flatMap((column) => toCsvColumns(column, decimalMark)),
    ...(length === 1 ? [{ header: 'end', cell: () => edge(1) }] : []),
  ];
  const headers = written.map(({ header }) => header);
  const lines = [csvLine(headers, separator)];
  const enclose = (cell: string): string => (cell.includes(separator) ? `"${cell}"` : cell);
  for (let index = 0; index < length; index++)
    lines.push(written.map(({ cell }) => enclose(cell(index))).join(separator));
  return `${lines.join('\n')}\n`;
}

function chooseDialect(options: WriteOptions): Required<WriteOptions> {
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    throw invalidArgument('The second argument', options, 'Give an object of options.');
  const {
    decimalMark = 'point',
    separator = decimalMark === 'comma' ? ';' : ',',
    ...others
  } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined)
    throw invalidArgument('An option', unknown, 'Give only separator and decimalMark.');
  if (!['point', 'comma'].includes(decimalMark))
    throw invalidArgument('decimalMark', decimalMark, 'Give "point" or "comma".');
  if (![',', ';', '\t'].includes(separator))
    throw invalidArgument('separator', separator, 'Give a comma, a semicolon or a tab.');
  return { separator, decimalMark };
}

function toCsvColumns({ name, series }: NamedSeries, mark: DecimalMark): CsvColumn[] {
  const header = formatHeader({ name, unit: series.unit });
  const values = { header, cell: numberCells(series.values, mark) };
  const coverage = series.coverage();
  return coverage.some((share) => share > 0 && share < 1)
    ? [values, { header: coverageHeader(name), cell: numberCells(coverage, mark) }]
    : [values];
}

/** Checks that the names differ and the periods are the same. Returns the first series. */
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
      throw invalidArgument(`The series ${show(name)}`, series, 'Give a TimeSeries.');
    if (periodsOf(series) === periodsOf(first.series)) continue;
    throw new TableError('INVALID_ARGUMENT', {
      problem: `${show(name)} is ${periodsOf(series)}, but ${show(first.name)} is ${periodsOf(first.series)}.`,
      remedy: 'Bring them to the same periods, or write a file for each.',
    });
  }
  return first.series;
}

function periodsOf({ granularity, start, end, timeZone }: TimeSeries): string {
  return `by ${granularity} from ${start} to ${end} in ${timeZone}`;
}
