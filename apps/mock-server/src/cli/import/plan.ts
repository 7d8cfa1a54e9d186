import type { Table, TableColumn } from '@wellhead/files';
import { type MarketData, MarketDataType, type Registration } from '@wellhead/sdk';
import { AggregationRule, ruleFor, type TimeSeries } from '@wellhead/series';
import type { Client } from '../connect.js';
import { labelOf } from '../curves.js';
import { CommandError } from '../errors.js';
import { checkStorable, fitToCurve } from './fit.js';
import { type FileRequest, readFileAsTable } from './read-file.js';

interface ImportRequest extends FileRequest {
  readonly provider: string;
  readonly name: string | undefined;
}

/** One column, checked and ready to be written. */
export interface CurvePlan {
  readonly column: TableColumn;
  /** It has an id if it is registered already. */
  readonly curve: Registration;
  /** The column's values in the curve's unit. */
  readonly series: TimeSeries;
}

export interface ImportPlan {
  readonly file: string;
  readonly table: Table;
  readonly curves: readonly CurvePlan[];
  readonly emptyColumns: readonly TableColumn[];
}

/** Reads the whole file and checks it against the registry. Nothing is written. */
export async function planImport(
  { registry }: Client,
  request: ImportRequest,
): Promise<ImportPlan> {
  const { file, provider, name } = request;
  const lookUp = (curveName: string): Promise<MarketData | null> =>
    registry.readMarketDataRegistryByName(provider, curveName);
  const table = await readFileAsTable(request, name === undefined ? null : await lookUp(name));

  const emptyColumns = table.columns.filter(({ series }) => series.values.every(Number.isNaN));
  const columns = table.columns.filter((column) => !emptyColumns.includes(column));
  checkColumns(columns, request);

  const curves: CurvePlan[] = [];
  for (const column of columns) {
    const curveName = name ?? column.name;
    const existing = await lookUp(curveName);
    const curve = existing ?? describeCurve(provider, curveName, column.series);
    checkStorable(column.series);
    const series = existing ? fitToCurve(column.series, existing) : column.series;
    curves.push({ column, curve, series });
  }
  return { file, table, curves, emptyColumns };
}

function checkColumns(columns: readonly TableColumn[], request: ImportRequest): void {
  const { file, provider, name } = request;
  const headers = (some: readonly TableColumn[]): string =>
    some.map(({ header }) => JSON.stringify(header)).join(', ');
  if (columns.length === 0)
    throw new CommandError(`${file}: Every value is empty. Check the file, and --column.`);
  if (name !== undefined && columns.length > 1) {
    throw new CommandError(
      `--name names one curve, but ${file} has the columns ${headers(columns)}. ` +
        'Choose one with --column, or leave out --name.',
    );
  }
  for (const column of columns) {
    const namesakes = columns.filter((other) => other.name === column.name);
    if (namesakes.length === 1) continue;
    const label = labelOf({ providerName: provider, marketDataName: column.name });
    throw new CommandError(
      `The columns ${headers(namesakes)} would go into the same curve, ${label}. ` +
        'Import them one at a time, with --column and --name.',
    );
  }
}

function describeCurve(provider: string, name: string, series: TimeSeries): Registration {
  return {
    providerName: provider,
    marketDataName: name,
    type: MarketDataType.ActualTimeSerie,
    originalGranularity: series.granularity,
    originalTimezone: series.timeZone,
    aggregationRule: series.unit ? ruleFor(series.unit) : AggregationRule.AverageAndReplicate,
    unitOfMeasure: series.unit ?? undefined,
  };
}
