import type { Table, TableColumn } from '@wellhead/files';
import { type MarketData, MarketDataType, type Registration } from '@wellhead/sdk';
import { AggregationRule, ruleFor, type TimeSeries } from '@wellhead/series';
import type { Client } from '../connect.js';
import { CommandError } from '../errors.js';
import { checkType, fitToCurve, onCurvePeriods } from './fit.js';
import { nameCurves } from './names.js';
import { type FileRequest, readFileAsTable } from './read-file.js';

interface ImportRequest extends FileRequest {
  readonly provider: string;
  readonly name: string | undefined;
  readonly version: string | undefined;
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
  readonly version: string | undefined;
  readonly curves: readonly CurvePlan[];
  readonly emptyColumns: readonly TableColumn[];
}

/** Reads the whole file and checks it against the registry. Nothing is written. */
export async function planImport(
  { registry }: Client,
  request: ImportRequest,
): Promise<ImportPlan> {
  const { file, provider, name, version } = request;
  const lookUp = (curveName: string): Promise<MarketData | null> =>
    registry.readMarketDataRegistryByName(provider, curveName);
  const table = await readFileAsTable(request, name === undefined ? null : await lookUp(name));

  const emptyColumns = table.columns.filter(({ series }) => series.values.every(Number.isNaN));
  const columns = table.columns.filter((column) => !emptyColumns.includes(column));
  if (columns.length === 0)
    throw new CommandError(`${file}: Every value is empty. Check the file, and --column.`);

  const curves: CurvePlan[] = [];
  for (const [curveName, column] of nameCurves(columns, request)) {
    const existing = await lookUp(curveName);
    const curve = existing ?? describeCurve(request, curveName, column.series);
    if (existing) checkType(existing, version);
    const placed = onCurvePeriods(column.series, existing);
    const series = existing ? fitToCurve(placed, existing) : placed;
    curves.push({ column, curve, series });
  }
  return { file, table, version, curves, emptyColumns };
}

function describeCurve(
  { provider, version }: ImportRequest,
  name: string,
  series: TimeSeries,
): Registration {
  return {
    providerName: provider,
    marketDataName: name,
    type:
      version === undefined ? MarketDataType.ActualTimeSerie : MarketDataType.VersionedTimeSerie,
    originalGranularity: series.granularity,
    originalTimezone: series.timeZone,
    aggregationRule: series.unit ? ruleFor(series.unit) : AggregationRule.AverageAndReplicate,
    unitOfMeasure: series.unit ?? undefined,
  };
}
