import type { GranularityLike } from '../calendar/granularity.js';
import { checkOptions } from '../checks.js';
import { AggregationRule } from '../resample/aggregation-rule.js';
import type { ResampleMethod } from '../resample/methods.js';
import { type Columns, columnNamed, mapColumns, readByColumn } from './columns.js';
import type { ColumnResampling, TableResampleOptions } from './options.js';

const VALUE_KEYS = ['method', 'rule', 'unit', 'minCoverage', 'shape', 'calendarUnits'];
const TABLE_KEYS = [...VALUE_KEYS, 'timeZone', 'dayStartsAt', 'yearStartsIn', 'columns'];

/** Every column at a granularity: by its own options, else by the table's, else by its rule. */
export function resampleColumns(
  columns: Columns,
  granularity: GranularityLike,
  how: ResampleMethod | AggregationRule | TableResampleOptions,
): Columns {
  const options: TableResampleOptions = asOptions(how);
  checkOptions('resample()', options, TABLE_KEYS);
  const { columns: given = {}, method, rule, ...shared } = options;
  const exceptions = readByColumn(given);
  for (const name of exceptions.keys()) columnNamed(columns, name);

  return mapColumns(columns, (series, name) => {
    const exception: ColumnResampling = asOptions(exceptions.get(name) ?? {});
    checkOptions('resample()', exception, [...VALUE_KEYS, 'weightedBy']);
    const { weightedBy, ...own } = exception;
    // A column that says how it aggregates must not be overruled by the table's method.
    const saysHow = (own.method ?? own.rule ?? weightedBy) !== undefined;
    return series.resample(granularity, {
      ...shared,
      ...(saysHow ? {} : { method, rule }),
      ...Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined)),
      weightedBy: typeof weightedBy === 'string' ? columnNamed(columns, weightedBy) : weightedBy,
    });
  });
}

function asOptions<Options extends object>(
  how: ResampleMethod | AggregationRule | Options,
): Options | { method: ResampleMethod } | { rule: AggregationRule } {
  if (typeof how !== 'string' && typeof how !== 'function') return how;
  const isRule = typeof how === 'string' && Object.hasOwn(AggregationRule, how);
  return isRule ? { rule: how as AggregationRule } : { method: how as ResampleMethod };
}
