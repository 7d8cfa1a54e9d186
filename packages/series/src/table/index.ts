export type {
  ByColumn,
  ColumnInit,
  ColumnResampling,
  FromRowsOptions,
  TableInit,
  TableResampleOptions,
  TableRow,
  TimeSeriesTableJSON,
} from './options.js';
export { TimeSeriesTable } from './time-series-table.js';
