import type { Basis } from '../basis/basis.js';
import type { Granularity } from '../calendar/granularity.js';
import { Grid, timeAt } from '../calendar/grid.js';
import { Zone } from '../calendar/zone.js';
import { checkPeriods } from '../checks.js';
import { readVersioned } from '../read-versioned.js';
import type { DefinedRule } from '../resample/aggregation-rule.js';
import type { Metadata } from './metadata.js';
import { placeGrid } from './read-grid.js';
import { readInstant } from './read-instant.js';
import { readCoverage, readValues } from './read-values.js';
import { readDescription, type SeriesState, shareAt, valueAt } from './series-state.js';

const VERSION = 1;
const REQUIRED = ['start', 'granularity', 'timeZone', 'values'] as const;

/** A series as plain data, which `TimeSeries.fromJSON` reads back without loss. */
export interface TimeSeriesJSON extends Metadata {
  /** The version of this format. */
  readonly version: typeof VERSION;
  readonly start: string;
  readonly granularity: Granularity;
  readonly timeZone: string;
  readonly dayStartsAt: string;
  readonly yearStartsIn: number;
  readonly unit: string | null;
  readonly rule: DefinedRule;
  /** Absent if the series has no basis. */
  readonly basis?: Basis;
  readonly values: (number | null)[];
  /** Null if every present value is fully covered. */
  readonly coverage: number[] | null;
}

export function writeJson({ column, unit, rule, basis, metadata }: SeriesState): TimeSeriesJSON {
  const { grid, values, coverage } = column;
  const isPartial = coverage?.some((share, index) => share < 1 && !Number.isNaN(values[index]));
  return {
    version: VERSION,
    ...metadata,
    start: timeAt(grid, 0),
    granularity: grid.granularity,
    timeZone: grid.zone.name,
    dayStartsAt: grid.dayStartsAt,
    yearStartsIn: grid.yearStartsIn,
    unit: unit?.toJSON() ?? null,
    rule,
    ...(basis && { basis }),
    values: Array.from(values, (_, index) => valueAt(column, index)),
    coverage: isPartial ? Array.from(values, (_, index) => shareAt(column, index)) : null,
  };
}

export function readJson(input: unknown): SeriesState {
  return readVersioned(input, { kind: 'series', required: REQUIRED }, (data) => {
    const json = data as unknown as TimeSeriesJSON;
    const values = readValues(json.values);
    const coverage = readCoverage(json.coverage, values);
    const grid = gridOf(json, values.length);
    return { ...readDescription(json), column: { grid, values, coverage } };
  });
}

function gridOf(json: TimeSeriesJSON, length: number): Grid {
  const options = { ...json, zone: Zone.of(json.timeZone) };
  if (Grid.containing(0, options).step === null) return placeGrid(json, length);
  // Hours that run on past a half-hour clock change no longer begin on the hour.
  const grid = Grid.stepping(readInstant(json.start, options.zone, 'The start'), options);
  checkPeriods(grid, length);
  return grid;
}
