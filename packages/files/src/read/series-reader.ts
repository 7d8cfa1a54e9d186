import type { ExplainedTable, ReadOptions } from '../table.js';
import type { TextTable } from './structure/text-table.js';

/**
 * Reads a table's series. The columns that `fixedKeys` names are the first keys, and any others are
 * detected as usual.
 */
export type ReadSeries = (
  table: TextTable,
  options: ReadOptions,
  fixedKeys: readonly string[],
) => ExplainedTable;
