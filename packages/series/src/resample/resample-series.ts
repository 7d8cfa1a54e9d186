import { type Unit, type UnitLike, unit } from '@wellhead/units';
import { edgeTable } from '../calendar/edge-table.js';
import { Granularity, type GranularityLike, toGranularity } from '../calendar/granularity.js';
import type { Grid } from '../calendar/grid.js';
import { Zone } from '../calendar/zone.js';
import { checkGrid, checkLength, checkYears, readMinCoverage } from '../checks.js';
import type { Covered } from '../covered.js';
import { SeriesError, show } from '../series-error.js';
import { type AggregationRule, readRule } from './aggregation-rule.js';
import { ruleAfterConversion } from './choose-rule.js';
import { type Column, copyRange, type Measured } from './column.js';
import { type Conversion, NO_CONVERSION, planConversion, pointByPoint } from './conversion.js';
import { Cursor } from './cursor.js';
import { fillPeriods, type Reader, type Target } from './kernel.js';
import { type LoadShape, readShape } from './load-shape.js';
import { type ResampleMethod, reducerOf } from './methods.js';
import { datesAreLabels, edgesFor, periodsOver } from './placement.js';
import { checkFineEnough, spansOf } from './shape-spans.js';
import { volumeRule, WeightedReader } from './weighted-reader.js';

export type { Measured, ResampleMethod };

/** How the points of a period become one value. */
export interface AggregateOptions {
  /** Default: `sum` or `mean`, as the rule says. */
  readonly method?: ResampleMethod | undefined;
  /** A period with a smaller share of data, from 0 to 1, is missing. Default 0. */
  readonly minCoverage?: number | undefined;
  /** Volumes, as power or energy on the same or a finer grid, by which to weigh a mean. */
  readonly weightedBy?: Measured | undefined;
  /** The hours that count. Default `base`: all. */
  readonly shape?: LoadShape | undefined;
}

/** The same, with the unit and rule of the result. */
export interface OntoOptions extends AggregateOptions {
  readonly unit?: UnitLike | null | undefined;
  readonly rule?: AggregationRule | null | undefined;
}

/** The same, with the grid of the result. Whatever is left out stays as it is. */
export interface ResampleOptions extends OntoOptions {
  readonly granularity?: GranularityLike | undefined;
  readonly timeZone?: string | undefined;
  readonly dayStartsAt?: string | undefined;
  readonly yearStartsIn?: number | undefined;
}

/** The periods of a result on the source's time line, and the zone whose clocks they follow. */
type Frame = Pick<Target, 'edge' | 'length'> & {
  readonly zone: Zone;
  /** The source's index of the first period, if the periods are the source's own. */
  readonly ownFrom?: number | undefined;
};
type Reduced = Omit<Column, 'grid'> & Omit<Measured, 'column'>;

/** The source on every period of the wanted kind that it overlaps, even in part. */
export function resampleSeries(source: Measured, options: ResampleOptions): Measured {
  const own = source.column.grid;
  const {
    granularity = own.granularity,
    timeZone = own.zone.name,
    dayStartsAt = own.dayStartsAt,
    yearStartsIn = own.yearStartsIn,
  } = options;
  const { grid, length } = periodsOver(source.column, {
    granularity: toGranularity(granularity),
    zone: Zone.of(timeZone),
    dayStartsAt,
    yearStartsIn,
  });
  return resampleOnto(source, grid, length, options);
}

/** The source on exactly the first `length` periods of `grid`. */
export function resampleOnto(
  source: Measured,
  grid: Grid,
  length: number,
  options: OntoOptions = {},
): Measured {
  checkGrid(grid);
  checkLength(length);
  checkYears(grid, length);
  const own = source.column.grid;
  const frame = datesAreLabels(own, grid)
    ? { edge: edgesFor(own, grid), length, zone: own.zone }
    : { edge: edgeTable(grid, length), length, zone: grid.zone, ownFrom: ownIndexOf(own, grid) };
  const { values, coverage, ...meaning } = reduce(source, frame, options);
  return { column: { grid, values, coverage }, ...meaning };
}

/** The whole source as one period. The value is null if that period is missing. */
export function aggregateSeries(
  source: Measured,
  options: AggregateOptions = {},
): Covered<number> & { unit: Unit | null } {
  const { grid, values } = source.column;
  const edge = (index: number): number => grid.edge(index * values.length);
  const result = reduce(source, { edge, length: 1, zone: grid.zone }, options);
  const value = result.values[0] as number;
  if (Number.isNaN(value)) return { value: null, coverage: 0, unit: result.unit };
  return { value, coverage: result.coverage?.[0] ?? 1, unit: result.unit };
}

function reduce(source: Measured, frame: Frame, options: OntoOptions): Reduced {
  const from = source.unit;
  const to = options.unit === undefined || options.unit === null ? from : unit(options.unit);
  if (from === null && to !== null) {
    throw new SeriesError(
      'MISSING_UNIT',
      `Cannot convert to ${to}: the series has no unit. Give it one in TimeSeries.from().`,
    );
  }
  const conversion = from && to ? planConversion(source.column, from, to) : NO_CONVERSION;
  const asked = readRule(options.rule);
  const rule = asked ?? (from && to ? ruleAfterConversion(from, to, source.rule) : source.rule);
  const { weightedBy } = options;
  const sums = (weightedBy === undefined ? rule : asked) === 'SumAndDivide';
  const { method = sums ? 'sum' : 'mean' } = options;

  const reader = readerFor(source.column, conversion, method, weightedBy);
  const target = targetFor(source.column, frame, options);
  const keepsValues =
    conversion === NO_CONVERSION &&
    (method === 'sum' || method === 'mean') &&
    weightedBy === undefined &&
    target.spans === null &&
    source.column.coverage === null;
  const result =
    keepsValues && frame.ownFrom !== undefined
      ? {
          values: copyRange(source.column.values, frame.ownFrom, frame.length, Number.NaN),
          coverage: null,
        }
      : fillPeriods(reader, target);
  return method === 'any' || method === 'all'
    ? { ...result, unit: null, rule: asked ?? 'AverageAndReplicate' }
    : { ...result, unit: to, rule };
}

function ownIndexOf(own: Grid, grid: Grid): number | undefined {
  if (own.step === null || own.step !== grid.step) return undefined;
  const index = own.indexAt(grid.edge(0));
  return own.edge(index) === grid.edge(0) ? index : undefined;
}

function readerFor(
  source: Column,
  conversion: Conversion,
  method: ResampleMethod,
  weights: Measured | undefined,
): Reader {
  const reducer = reducerOf(method);
  if (weights === undefined) {
    const scales = typeof method === 'string' && method !== 'any' && method !== 'all';
    return new Cursor(source, scales ? conversion : pointByPoint(conversion), reducer);
  }
  if (method === 'mean') return new WeightedReader(source, conversion, align(weights, source.grid));
  throw new SeriesError(
    'INVALID_OPTION',
    `weightedBy gives a mean, so the method cannot be ${show(method)}. Leave out the method ` +
      'and the rule, or multiply the two series for a total.',
  );
}

/** The weights on the time line of the values. */
function align(weights: Measured, grid: Grid): Measured {
  const own = weights.column.grid;
  const finestFirst = Object.keys(Granularity);
  if (finestFirst.indexOf(own.granularity) > finestFirst.indexOf(grid.granularity)) {
    throw new SeriesError(
      'GRID_MISMATCH',
      `weightedBy has ${own.granularity} periods, too coarse to weigh ${grid.granularity} values. ` +
        `Use finer weights, or spread them evenly with resample('${grid.granularity}').`,
    );
  }
  if (!datesAreLabels(own, grid) || own.zone.equals(grid.zone)) return weights;
  const { zone, dayStartsAt } = grid;
  return resampleSeries(weights, { timeZone: zone.name, dayStartsAt, rule: volumeRule(weights) });
}

function targetFor(source: Column, frame: Frame, options: AggregateOptions): Target {
  const { edge, length, zone } = frame;
  const { shape } = options;
  const minCoverage = readMinCoverage(options.minCoverage);
  const schedule = shape === undefined ? null : readShape(shape);
  const spans = schedule && spansOf(schedule, schedule.zone ?? zone);
  if (spans !== null) checkFineEnough(source, spans, edge(0), edge(length));
  return { edge, length, spans, minCoverage };
}
