export type { TableQuote, TableQuoteField, TableQuotes } from './quotes/quotes.js';
export { readTable } from './read/read-table.js';
export type { TableRecord, TableRecords } from './records/table-records.js';
export type {
  DecimalMark,
  Encoding,
  ExplainedTable,
  NamedSeries,
  ReadOptions,
  SkippedColumn,
  SkippedRow,
  Table,
  TableColumn,
  TableWarning,
} from './table.js';
export { TableError, type TableErrorCode } from './table-error.js';
export { type WriteOptions, writeCsv } from './write/write-csv.js';
export { type WriteXlsxOptions, writeXlsx } from './write/write-xlsx.js';
