import { show } from '@wellhead/units/internal';
import { coverageHeader, type Heading, parseHeader } from '../../header.js';
import { likelyUnit, unbracket } from '../../header-unit.js';
import { labelKindOf } from '../../label-headers.js';
import type { ReadOptions, SkippedColumn } from '../../table.js';
import { TableError } from '../../table-error.js';
import { looksLikeTime } from '../../times/cell-reader.js';
import { filledCells } from '../../times/time-columns.js';
import { type Column, findColumn } from '../column.js';
import { cellAt, type Row } from '../rows.js';
import type { TextTable } from '../structure/text-table.js';
import { Kind } from '../values/number-scan.js';
import type { NumberSource } from '../values/read-numbers.js';

export interface ValueColumn extends Column, Heading {
  /** The column's cell in the unit row, without brackets. */
  readonly unitText: string;
  /** The column `name (coverage)` that belongs to this one, if there is one. */
  readonly coverage: Column | undefined;
}

const DECORATED_NUMBER = /^[^\p{L}\d]*\d[\d\s.,'’]*(?:[^\p{L}\d]*|(\p{L}.*))$/u;

/** The columns to read as series, and the skipped ones. */
export function findValueColumns(
  table: TextTable,
  source: NumberSource,
  keys: readonly Column[],
  options: ReadOptions,
): { values: ValueColumn[]; skipped: SkippedColumn[] } {
  const others = describeColumns(
    source.columns.filter((column) => !keys.includes(column)),
    table,
    options,
  );
  const skipped: SkippedColumn[] = [];
  const values = options.columns
    ? [...new Set(options.columns.map((header) => findColumn(others, header, 'columns')))]
    : others.filter((column) => {
        const reason = whyNotValues(column, source);
        const isPadding = reason === 'empty' && column.header === '';
        if (reason && !isPadding)
          skipped.push({ position: column.position, header: column.header, reason });
        return !reason;
      });
  checkHeaders(values, table.headerLine, skipped);
  const isShared = (name: string): boolean =>
    values.filter((other) => other.name === name).length > 1;
  const rename = (column: ValueColumn): ValueColumn =>
    isShared(column.name) ? { ...column, name: labelOf(column) } : column;
  return { values: values.map(rename), skipped };
}

function describeColumns(
  columns: readonly Column[],
  table: TextTable,
  options: ReadOptions,
): ValueColumn[] {
  const byHeader = new Map(columns.map((column) => [column.header, column]));
  const readsUnits = options.headerUnits !== 'ignore';
  const described = columns.map((column) => {
    const { name, unit } = parseHeader(column.header);
    const unitText = table.units && readsUnits ? unbracket(cellAt(table.units, column.index)) : '';
    const heading = readsUnits ? { name, unit } : { name: column.header, unit: null };
    return { ...column, ...heading, unitText, coverage: byHeader.get(coverageHeader(name)) };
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
