import type { Unit } from '@wellhead/units';
import type { ExplainedTable, SkippedColumn } from '../table.js';
import { labelOf } from './names.js';
import type { ImportRequest, Spell } from './request.js';
import type { Curve, Written } from './target.js';

export interface Field {
  readonly name: string;
  readonly value: string;
}

export interface SummarySection {
  readonly heading: string;
  readonly fields: readonly Field[];
}

export interface ImportSummary {
  readonly reading: SummarySection;
  /** One for each curve, however many versions it has, in the order of the plan. */
  readonly curves: readonly SummarySection[];
}

type SkippedRow = ExplainedTable['skippedRows'][number];

const COLUMN_REASONS: Record<SkippedColumn['reason'], string> = {
  times: 'holds times',
  text: 'holds text',
  ids: 'holds ids',
  percentages: 'holds percentages',
  'no field': 'is no price or volume of a quote',
  'no header': 'has no header',
  empty: 'is empty',
};

const ROW_REASONS: Record<Exclude<SkippedRow['reason'], 'asked'>, string> = {
  title: 'above the header',
  comment: 'comment',
  units: 'units',
  header: 'header',
  total: 'total',
  'skipped time': 'empty, at a time that the clocks skipped',
  duplicate: 'repeated time',
  'off grid': 'between the periods',
};

const MOST_LINES_SHOWN = 5;

/** How the file was read, and what in it was left out. `shared` holds for all its curves. */
export function describeReading(
  { request, table }: { request: ImportRequest; table: ExplainedTable },
  shared: readonly Field[],
  empty: readonly string[] = [],
): SummarySection {
  const fields = [
    field('format', describeFormat(table)),
    field('times', table.times),
    ...table.keyColumns.map((header) => field('key', `column ${JSON.stringify(header)}`)),
    ...shared,
    ...table.evidence.map((text) => field('evidence', text)),
    ...[
      ...describeSkippedRows(table.skippedRows, request.spell),
      ...table.skippedColumns.map(
        ({ position, header, reason }) =>
          `column ${header ? JSON.stringify(header) : position} ${COLUMN_REASONS[reason]}`,
      ),
      ...empty,
    ].map((text) => field('skipped', text)),
  ];
  return { heading: `Read ${count(table.rowCount, 'row')} from ${request.file}`, fields };
}

function describeFormat({
  format,
  sheet,
  encoding,
  separator,
  headerLine,
}: ExplainedTable): string {
  const parts =
    format !== 'csv'
      ? [format, `sheet ${JSON.stringify(sheet)}`]
      : ['CSV', encoding, `separator ${JSON.stringify(separator)}`];
  return [...parts, `header on line ${headerLine}`].join(', ');
}

function describeSkippedRows(rows: readonly SkippedRow[], spell: Spell): string[] {
  return Object.entries({ ...ROW_REASONS, asked: spell('skipLines') }).flatMap(
    ([reason, words]) => {
      const lines = rows.filter((row) => row.reason === reason).map(({ line }) => line);
      if (lines.length === 0) return [];
      const shown = lines.slice(0, MOST_LINES_SHOWN).join(', ');
      const rest = lines.length - MOST_LINES_SHOWN;
      const why = reason === 'off grid' ? `${count(lines.length, 'row')} ${words}` : words;
      return `line${lines.length > 1 ? 's' : ''} ${shown}${rest > 0 ? ` and ${rest} more` : ''} (${why})`;
    },
  );
}

export function headingOf(
  curve: Pick<Curve, 'providerName' | 'marketDataName' | 'marketDataId'>,
  written?: Written,
): string {
  const id = written?.id ?? curve.marketDataId;
  const state = curve.marketDataId === undefined ? 'new' : 'existing';
  return `${labelOf(curve)} (${state}${id === undefined ? '' : `, id ${id}`})`;
}

export function describeUnit({
  fileUnit: unit,
  curve: { unitOfMeasure },
}: {
  fileUnit: Unit | null;
  curve: Pick<Curve, 'unitOfMeasure'>;
}): string {
  if (unitOfMeasure === undefined) return 'none';
  if (unit === null) return `${unitOfMeasure}, taken from the curve`;
  return unit.equals(unitOfMeasure) ? `${unitOfMeasure}` : `${unit}, converted to ${unitOfMeasure}`;
}

export function field(name: string, value: string): Field {
  return { name, value };
}

/** An amount with its noun: `1 curve`, `2 curves`. */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

export function utcByDefault(spell: Spell): string {
  return (
    `With no ${spell('timeZone')}, a new curve is in UTC, and so are its days and months. ` +
    `For local ones, give ${spell('timeZone')} to the import or to each query.`
  );
}
