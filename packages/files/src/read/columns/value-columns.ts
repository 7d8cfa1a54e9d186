import type { Unit } from '@wellhead/units';
import { show } from '@wellhead/units/internal';
import { unescapeFormula } from '../../formulas.js';
import { coverageHeader, type Heading, parseHeader } from '../../header.js';
import { likelyUnit, unbracket } from '../../header-unit.js';
import { labelKindOf } from '../../label-headers.js';
import type { Note } from '../../notes.js';
import { firstHeadingOf, firstNameOf, seriesNameOf } from '../../series-name.js';
import type { ReadOptions, SkippedColumn } from '../../table.js';
import { TableError } from '../../table-error.js';
import { looksLikeTime } from '../../times/cell-reader.js';
import { filledCells, sampleOf } from '../../times/time-columns.js';
import { type Column, findColumn } from '../column.js';
import { cellAt, type Row } from '../rows.js';
import type { TextTable } from '../structure/text-table.js';
import { Kind, scanColumn } from '../values/number-scan.js';
import type { NumberSource } from '../values/read-numbers.js';
import type { Group } from './key-columns.js';
import { findOddity, type Oddity } from './odd-columns.js';

export interface ValueColumn extends Column, Heading {
  /** The name of its series. Unlike `name`, it may still hold the unit. */
  readonly seriesName: string;
  /** The column's cell in the unit row, without brackets. */
  readonly unitText: string;
  /** The column `name (coverage)` that belongs to this one, if there is one. */
  readonly coverage: Column | undefined;
}

const DECORATED_NUMBER = /^[^\p{L}\d]*\d[\d\s.,'’]*(?:[^\p{L}\d]*|(\p{L}.*))$/u;

export interface ValueLayout {
  /** The columns to read as series. */
  readonly values: readonly ValueColumn[];
  /** Those, and the columns of values that the `columns` option leaves out. */
  readonly all: readonly ValueColumn[];
  readonly skipped: readonly SkippedColumn[];
  readonly notes: readonly Note[];
}

export function findValueColumns(
  table: TextTable,
  source: NumberSource,
  { keys, groups }: { keys: readonly Column[]; groups: readonly Group[] },
  unit: Unit | null,
  options: ReadOptions,
): ValueLayout {
  const others = describeColumns(
    source.columns.filter((column) => !keys.includes(column)),
    table,
    options,
  );
  const chosen = options.columns?.map((header) => findColumn(others, header, 'columns'));
  // Columns that are not read only give context, so a sample of their rows is enough.
  const sample = sampleOf(source.rows);
  const sampled = {
    ...source,
    rows: sample,
    scan: ({ index }: Column) => scanColumn(sample, index, options.missing),
  };
  const reasons = others.map((column) => whyNotValues(column, chosen ? sampled : source));
  const numeric = others.filter((_, at) => !reasons[at]);
  const odd = new Map<ValueColumn, Oddity>();
  for (const column of chosen || numeric.length < 2 ? [] : numeric) {
    const oddity = findOddity(column, source, groups, unit);
    if (oddity) odd.set(column, oddity);
  }
  // With nothing else to read, an odd column is the file's values, or its error.
  const hasValues = (column: Column): boolean => source.scan(column).kinds.some(Boolean);
  if (odd.size > 0 && !numeric.some((column) => !odd.has(column) && hasValues(column))) odd.clear();
  const values = chosen ? [...new Set(chosen)] : numeric.filter((column) => !odd.has(column));
  const skipped = (chosen ? [] : others).flatMap((column, at) => {
    const { position, header } = column;
    const reason = reasons[at] ?? odd.get(column)?.reason;
    return reason && !(reason === 'empty' && header === '') ? { position, header, reason } : [];
  });
  checkHeaders(values, table.headerLine, skipped);
  const all = others.filter(
    (column) =>
      values.includes(column) ||
      (chosen && numeric.includes(column) && sampled.scan(column).kinds.some(Boolean)),
  );
  const notes = [...odd.values()].flatMap(({ note }) => note ?? []);
  return { values: withDistinctNames(values), all, skipped, notes };
}

/** Columns that would share a name keep their units in it. */
function withDistinctNames(columns: readonly ValueColumn[]): ValueColumn[] {
  const rename = (
    all: readonly ValueColumn[],
    nameOf: (column: ValueColumn) => string,
  ): ValueColumn[] =>
    all.map((column) =>
      all.some((other) => other !== column && other.seriesName === column.seriesName)
        ? { ...column, seriesName: nameOf(column) }
        : column,
    );
  return rename(
    rename(columns, ({ header }) => firstNameOf(header)),
    labelOf,
  );
}

function describeColumns(
  columns: readonly Column[],
  table: TextTable,
  options: ReadOptions,
): ValueColumn[] {
  const byHeader = new Map(columns.map((column) => [unescapeFormula(column.header), column]));
  const readsUnits = options.headerUnits !== 'ignore';
  const described = columns.map((column) => {
    const parsed = parseHeader(column.header);
    const unitText = table.units && readsUnits ? unbracket(cellAt(table.units, column.index)) : '';
    const name = column.isPrice ? `${parsed.name} price` : parsed.name;
    const seriesName = seriesNameOf(column.header);
    // A curve that was imported before its unit was known has none, and stays usable.
    const isLater = parsed.unit !== null && firstHeadingOf(column.header).unit === null;
    const heading = readsUnits
      ? { ...parsed, name, seriesName, ...(isLater && { isGlued: true as const }) }
      : { name: column.header, seriesName: column.header, unit: null };
    const coverage = byHeader.get(unescapeFormula(coverageHeader(seriesName)));
    return { ...column, ...heading, unitText, coverage };
  });
  const coverages = new Set(described.map((column) => column.coverage?.index));
  return described.filter((column) => !coverages.has(column.index));
}

export function whyNotValues(
  column: Column,
  source: NumberSource,
): SkippedColumn['reason'] | undefined {
  const { kinds } = source.scan(column);
  const row = source.rows[kinds.findIndex((kind) => kind !== Kind.Missing)];
  if (column.header === '') return row ? 'no header' : 'empty';
  if (!row) return undefined;
  if (kinds.some((kind) => kind !== Kind.Missing && kind !== Kind.Text))
    return holdsIdsOrTimes(column, source.rows);
  const cell = cellAt(row, column.index);
  if (looksLikeTime(cell) || /^\d\d?:\d\d/.test(cell)) return 'times';
  // A column of "€ 12" or "12 MW" must be refused as numbers, and not skipped as text.
  const [decorated, word] = DECORATED_NUMBER.exec(cell) ?? [];
  return decorated && (word === undefined || likelyUnit(word)) ? undefined : 'text';
}

/**
 * Tells whether a column of whole numbers holds ids or times instead of values. Both its header and
 * its cells must suggest so. Ids are then treated like text: they become keys or are skipped.
 */
function holdsIdsOrTimes(column: Column, rows: readonly Row[]): 'ids' | 'times' | undefined {
  const kind = labelKindOf(column.header);
  if (kind === undefined) return undefined;
  const cells = filledCells(column, rows);
  // A spreadsheet saves a long id as 1.2E+12.
  const isWhole = (cell: string): boolean => /^\d+([.,]0|[.,]\d+E\+\d\d)?$/.test(cell);
  if (cells.length === 0 || !cells.every(isWhole)) return undefined;
  if (kind === 'epoch') return cells.every(looksLikeTime) ? 'times' : undefined;
  const numbers = cells.map((cell) => Number(cell.replace(',', '.')));
  if (typeof kind === 'number') return numbers.every((each) => each <= kind) ? 'times' : undefined;

  const [first = 0] = numbers;
  const stepsBy = (step: number): boolean =>
    numbers.every((each, at) => each === first + at * step);
  const isConstant = kind !== 'counter' && first !== 0 && stepsBy(0);
  const isCounting = kind !== 'key' && numbers.length > 1 && (stepsBy(1) || stepsBy(-1));
  return kind === 'id' || isConstant || isCounting ? 'ids' : undefined;
}

function labelOf({ header, unitText }: ValueColumn): string {
  return `${header} ${unitText}`.trim();
}

function checkHeaders(
  values: readonly ValueColumn[],
  line: number,
  skipped: readonly SkippedColumn[],
): void {
  if (values.length === 0) {
    const found = skipped.map(({ header, reason }) => ` ${show(header)}: ${reason}.`).join('');
    throw new TableError('UNKNOWN_LAYOUT', {
      line,
      problem: `No column holds values.${found}`,
      remedy: 'Give a column of numbers with a header, or set {separator} or {headerLine}.',
    });
  }
  const twice = values.map(labelOf).find((label, index, all) => all.indexOf(label) !== index);
  if (twice === undefined) return;
  throw new TableError('UNKNOWN_LAYOUT', {
    line,
    problem: `Two columns are headed ${show(twice)}.`,
    remedy: 'Rename one of them, or choose others with {columns}.',
  });
}
