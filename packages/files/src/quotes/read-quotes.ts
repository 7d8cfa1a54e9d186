import { show } from '@wellhead/units/internal';
import { parseHeader } from '../header.js';
import { type Note, reportOf } from '../notes.js';
import type { Column } from '../read/column.js';
import { cellAt, type Row, withCell } from '../read/rows.js';
import type { ReadSeries } from '../read/series-reader.js';
import type { TextTable } from '../read/structure/text-table.js';
import { Kind, scanColumn } from '../read/values/number-scan.js';
import type { ExplainedTable, ReadOptions, SkippedColumn } from '../table.js';
import { wordsOf } from '../times/header-words.js';
import { filledCells, sampleOf } from '../times/time-columns.js';
import { findContractColumns, readContracts, textOf } from './contract-column.js';
import { type Contract, spell } from './contract-names.js';
import { assignFields, type FieldColumn, fieldOf, holdsPrices } from './field-columns.js';
import { fieldNamed, saysShape, withoutFieldWords } from './field-words.js';
import { gatherQuotes, type QuoteSeries } from './gather-quotes.js';
import { keepKnown, type Quoted, readContractHeaders } from './known-contracts.js';
import type { QuoteType, TableQuoteField, TableQuotes } from './quotes.js';
import { findTradeTimes } from './trade-times.js';

const MARKET =
  /^(market|markt|marche|mercato|mercado|commodity|fuel|exchange|curve|underlying)( (area|name))?$/;

/**
 * Reads trade dates, contracts and prices. Each contract and field is first read as a series, so
 * that times, numbers and units follow the same rules as in any other file.
 */
export function readQuotes(
  table: TextTable,
  type: QuoteType,
  options: ReadOptions,
  readSeries: ReadSeries,
): ExplainedTable {
  const { headerLine: line } = table;
  const notes: Note[] = [];
  const long = findContractColumns(table, options);
  const beside = table.columns.filter((column) => !long?.columns.includes(column));
  const trade = findTradeTimes(beside, table, options);
  const others = beside.filter(
    ({ index }) => ![...trade.columns, ...trade.unused].some((time) => time.index === index),
  );
  const numeric = others.filter((column) => holdsNumbers(column, table.rows, options));
  const texts = others.filter((column) => !numeric.includes(column));
  const fieldColumn = texts.find((column) => namesFields(column, table.rows));
  const curveKeys = options.keyColumns
    ? []
    : texts.filter((column) => namesCurves(column, table.rows));

  const inRows =
    long && keepKnown(readContracts(long, table.rows, trade.order, notes), options, notes);
  const numbers = long
    ? numeric.map((column) => ({ column, words: parseHeader(column.header).name }))
    : readContractHeaders(numeric, line, { ...options, dateOrder: trade.order }, notes);
  const fields = assignFields(numbers, { type, line, hasFieldRows: !!fieldColumn }, options);

  // Spellings of one contract become one key.
  const keyOf = ({ product, rest }: Quoted): string =>
    `${typeof product === 'string' ? product : spell(product)} ${rest.toUpperCase()}`.trim();
  const byKey = new Map(Array.from(inRows?.values() ?? [], (each) => [keyOf(each), each]));
  const keys = new Map(Array.from(inRows ?? [], ([text, each]) => [text, keyOf(each)]));
  const dated = trade.withDate ? table.rows.map(trade.withDate) : table.rows;
  const rows = !long
    ? dated
    : dated.flatMap((row) => {
        const key = keys.get(textOf(row, long.columns));
        return key === undefined ? [] : withCell(row, long.columns[0].index, key);
      });
  const dropped = [...trade.unused, ...trade.replaced, ...(long?.columns.slice(1) ?? [])];
  const fixedKeys = [long?.columns[0], fieldColumn, ...curveKeys].flatMap(
    (each) => each?.header ?? [],
  );
  const read = (wanted: readonly FieldColumn[], more: ReadOptions): ExplainedTable => {
    const isUnwanted = (column: Column): boolean =>
      fields.some((each) => each.column === column && !wanted.includes(each));
    const isPrice = (column: Column): boolean =>
      wanted.some((each) => each.column === column && holdsPrices(each));
    const columns = table.columns
      .filter((each) => !dropped.some(({ index }) => index === each.index) && !isUnwanted(each))
      .map((each): Column => (isPrice(each) ? { ...each, isPrice: true } : each));
    const headers = wanted.map(({ column }) => column.header);
    const all = {
      ...options,
      ...trade.options,
      ...more,
      columns: headers,
      rule: 'AverageAndReplicate' as const,
    };
    return readSeries({ ...table, columns, rows }, all, fixedKeys);
  };
  const prices = read(fields.filter(holdsPrices), {});
  const amounts = fields.filter((each) => !holdsPrices(each));
  const { keyColumns } = prices;
  const decimalMark =
    options.decimalMark ??
    prices.columns.find((each) => each.decimalMark)?.decimalMark ??
    undefined;
  const volumes =
    amounts.length > 0
      ? read(amounts, { unit: undefined, headerUnits: 'ignore', keyColumns, decimalMark })
      : null;

  const byHeader = new Map(fields.map((each) => [each.column.header, each]));
  const series = [...prices.columns, ...(volumes?.columns ?? [])].flatMap(
    (found): QuoteSeries[] => {
      const { field: ofColumn, label, product } = byHeader.get(found.header) as FieldColumn;
      const key = [...found.key];
      const quoted = long ? byKey.get(key.shift() ?? '') : product && { product, rest: '' };
      const field = fieldInRow(ofColumn, fieldColumn ? key.shift() : undefined, type);
      if (!quoted || !field) return [];
      const curve =
        options.keyColumns?.length === 0 ? [] : [...key, quoted.rest, label].filter(Boolean);
      return [{ key: curve, product: quoted.product, field, series: found.series }];
    },
  );
  const quotes = gatherQuotes(series, type, options.duplicates);
  const report = reportOf([...describe(fields, series, quotes, long?.columns), ...notes]);
  const isUsed = (column: Column): boolean =>
    keyColumns.includes(column.header) || fields.some((each) => each.column === column);
  const skip = (columns: readonly Column[], reason: SkippedColumn['reason']): SkippedColumn[] =>
    columns
      .filter((column) => column.header !== '' && !isUsed(column) && !options.columns)
      .map(({ position, header }) => ({ position, header, reason }));
  return {
    ...prices,
    columns: [],
    quotes,
    times: trade.description,
    keyColumns: keyColumns.slice(Number(!!long) + Number(!!fieldColumn)),
    skippedColumns: [
      ...skip(trade.unused, 'times'),
      ...skip(texts, 'text'),
      ...skip(numeric, 'no field'),
    ],
    evidence: [...report.evidence, ...prices.evidence],
    // Days without trading are ordinary, so they cast no doubt on the granularity.
    warnings: [
      ...report.warnings,
      ...prices.warnings.filter(({ message }) => !/the granularity option/.test(message)),
    ],
  };
}

function holdsNumbers(column: Column, rows: readonly Row[], { missing }: ReadOptions): boolean {
  const { kinds } = scanColumn(rows, column.index, missing);
  if (
    column.header === '' ||
    (kinds.every((kind) => kind === Kind.Missing) &&
      !/\d/.test(column.header) &&
      !fieldNamed(column.header))
  )
    return false;
  // A column of `€ 12` must be refused as prices, and not skipped as text.
  const first = rows[kinds.indexOf(Kind.Text)];
  const isWords = first && !/^[^\p{L}]*\d/u.test(cellAt(first, column.index));
  return !isWords || kinds.some((kind) => kind !== Kind.Missing && kind !== Kind.Text);
}

/** Whether the cells say what each row holds, as `Bid` and `Ask` do. */
function namesFields(column: Column, rows: readonly Row[]): boolean {
  const cells = [...new Set(filledCells(column, sampleOf(rows)))];
  const isField = (cell: string): boolean =>
    fieldNamed(cell) === 'other' || (!!fieldNamed(cell) && withoutFieldWords(cell) === '');
  return cells.length > 0 && cells.every(isField);
}

/** Base and peak, or two markets, are two curves, also where no contract is in both. */
function namesCurves({ index, header }: Column, rows: readonly Row[]): boolean {
  const cells = [...new Set(rows.map((row) => cellAt(row, index)))];
  return (
    cells.length > 1 &&
    (cells.some(saysShape) || MARKET.test(wordsOf(header))) &&
    !cells.some((cell) => /\d\d/.test(cell))
  );
}

function fieldInRow(
  ofColumn: FieldColumn['field'],
  cell: string | undefined,
  type: QuoteType,
): TableQuoteField | undefined {
  if (ofColumn !== 'price' && ofColumn !== 'quantity') return ofColumn;
  const name = fieldNamed(ofColumn === 'quantity' ? `${cell} quantity` : `${cell}`);
  return fieldOf(name === 'price' ? 'settlement' : name, type);
}

function describe(
  fields: readonly FieldColumn[],
  series: readonly QuoteSeries[],
  quotes: readonly TableQuotes[],
  contracts: readonly Column[] | undefined,
): Note[] {
  const where = contracts?.map(({ header }) => show(header)).join(' and ') ?? 'the headers';
  const notes: Note[] = [{ text: `The contracts are in ${where}.` }];
  if (contracts)
    notes.push(
      ...fields.map(({ column, field }) => ({ text: `${show(column.header)} is the ${field}.` })),
    );
  const relative = series.map(({ product }) => product).find(isRelative);
  if (relative)
    notes.push({
      text: `${spell(relative)} and its like are counted in calendar periods from each trade date.`,
      remedy: 'If the source rolls earlier, as at an expiry, name the contracts, like Feb-26.',
    });
  if (quotes.some(({ type, fields }) => type === 'assessment' && !fields.includes('settlement')))
    notes.push({
      text: 'No column is a settlement, which is the price that a forward curve is built from.',
      remedy: 'If one stands for it, name it with {fields}.',
    });
  return notes;
}

function isRelative(product: QuoteSeries['product']): product is Contract['product'] {
  return typeof product === 'object' && 'ahead' in product;
}
