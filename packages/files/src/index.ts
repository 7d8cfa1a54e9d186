export { readTable } from './read/read-table.js';
export type {
  DecimalMark,
  Encoding,
  NamedSeries,
  ReadOptions,
  SkippedColumn,
  SkippedRow,
  Table,
  TableColumn,
} from './table.js';
export { TableError, type TableErrorCode } from './table-error.js';
export type { WriteOptions } from './write/dialect.js';
export { writeCsv } from './write/write-csv.js';
