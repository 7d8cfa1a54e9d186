import type { TimeSeries } from '@wellhead/series';
import type { Unit } from '@wellhead/units';
import type { ExplainedTable, TableColumn } from '../../table.js';
import { TableError } from '../../table-error.js';
import { ImportError } from '../import-error.js';
import { formerNameOf, labelOf, nameCurves } from '../names.js';
import { curveFinder, type ImportRequest, readFileAsTable } from '../request.js';
import type { Curve, ImportTarget } from '../target.js';
import { inCurveTerms } from './curve-terms.js';
import { checkType, fitToCurve, onCurvePeriods } from './fit.js';
import { onNamedPeriods } from './named-periods.js';

/** One column, checked and ready to be written. */
export interface CurvePlan {
  readonly column: TableColumn;
  readonly curve: Curve;
  /** The column's values in the curve's unit. */
  readonly series: TimeSeries;
  /** The unit that the values were converted from. Null if they were taken to be in the curve's. */
  readonly fileUnit: Unit | null;
  readonly warnings: readonly string[];
}

export interface SeriesPlan {
  readonly kind: 'series';
  readonly request: ImportRequest;
  readonly table: ExplainedTable;
  readonly curves: readonly CurvePlan[];
  readonly emptyColumns: readonly TableColumn[];
}

export async function planSeries(
  target: ImportTarget,
  request: ImportRequest,
): Promise<SeriesPlan> {
  try {
    return await planWith(target, request);
  } catch (error) {
    const { cause } = error as Error;
    if (!(cause instanceof TableError && cause.code === 'MISSING_DAY_START')) throw error;
    // Curves that already hold gas days know when those start.
    const options = { ...request.options, dayStartsAt: '00:00' };
    const plan = await planWith(target, { ...request, options }).catch(() => null);
    if (plan?.curves.every(({ series }) => series.grid.dayStartMs !== 0)) return plan;
    throw error;
  }
}

async function planWith(target: ImportTarget, request: ImportRequest): Promise<SeriesPlan> {
  const { file, provider, name, version, spell } = request;
  const lookUp = curveFinder(target, provider);
  const table = await readFileAsTable(request, name === undefined ? null : await lookUp(name));

  const emptyColumns = table.columns.filter(({ series }) => series.values.every(Number.isNaN));
  const columns = table.columns.filter(({ series }) => !series.values.every(Number.isNaN));
  if (columns.length === 0)
    throw new ImportError(
      `${file}: Every value is empty. Check the file, and ${spell('columns')}.`,
    );

  const curves: CurvePlan[] = [];
  for (const [curveName, read] of nameCurves(columns, request)) {
    const former = name === undefined ? formerNameOf(read) : undefined;
    const existing = (former ? await lookUp(former) : null) ?? (await lookUp(curveName));
    const { column, warnings } = onNamedPeriods(read, existing, spell);
    const curve =
      existing ??
      describeCurve({ ...request, version: column.version ?? version }, curveName, column.series);
    if (existing?.irregular)
      throw new ImportError(
        `${labelOf(existing)} holds irregular records. Give ${spell('irregular')}, or choose another curve with ${spell('name')}.`,
      );
    if (existing) checkType(existing, column.version ?? version, spell);
    const own = inCurveTerms(column, existing, request);
    const placed = onCurvePeriods(own.series, existing, request);
    const series = existing ? fitToCurve(placed, existing, spell) : placed;
    curves.push({
      column,
      curve,
      series,
      fileUnit: own.series.unit,
      warnings: [...warnings, ...own.warnings],
    });
  }
  return { kind: 'series', request, table, curves, emptyColumns };
}

function describeCurve(
  { provider, version }: ImportRequest,
  name: string,
  series: TimeSeries,
): Curve {
  return {
    providerName: provider,
    marketDataName: name,
    type: version === undefined ? 'ActualTimeSerie' : 'VersionedTimeSerie',
    originalGranularity: series.granularity,
    originalTimezone: series.timeZone,
    aggregationRule: series.rule,
    unitOfMeasure: series.unit ?? undefined,
  };
}
