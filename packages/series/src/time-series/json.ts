import { UnitError } from '@wellhead/units';
import type { Granularity } from '../calendar/granularity.js';
import { Grid } from '../calendar/grid.js';
import { Zone } from '../calendar/zone.js';
import type { DefinedRule } from '../resample/aggregation-rule.js';
import { SeriesError, show } from '../series-error.js';
import type { Metadata } from './metadata.js';
import { type Parts, readDescription, shareAt, timeAt, valueAt } from './parts.js';
import { checkYears, placeGrid } from './read-grid.js';
import { readInstant } from './read-instant.js';
import { readCoverage, readValues } from './read-values.js';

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
  readonly values: (number | null)[];
  /** Null if every present value is fully covered. */
  readonly coverage: number[] | null;
}

export function writeJson({ column, unit, rule, metadata }: Parts): TimeSeriesJSON {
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
    values: Array.from(values, (_, index) => valueAt(column, index)),
    coverage: isPartial ? Array.from(values, (_, index) => shareAt(column, index)) : null,
  };
}

export function readJson(input: unknown): Parts {
  const json = checkShape(typeof input === 'string' ? parse(input) : input);
  try {
    const values = readValues(json.values);
    const coverage = readCoverage(json.coverage, values);
    const grid = gridOf(json, values.length);
    return { ...readDescription(json), column: { grid, values, coverage } };
  } catch (cause) {
    if (!(cause instanceof SeriesError || cause instanceof UnitError)) throw cause;
    throw new SeriesError('INVALID_JSON', `The JSON is not a series. ${cause.message}`, { cause });
  }
}

function gridOf(json: TimeSeriesJSON, length: number): Grid {
  const options = { ...json, zone: Zone.of(json.timeZone) };
  if (Grid.containing(0, options).step === null) return placeGrid(json, length);
  // Hours that run on past a half-hour clock change no longer begin on the hour.
  const grid = Grid.stepping(readInstant(json.start, options.zone, 'The start'), options);
  checkYears(grid, length);
  return grid;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw invalid(`The text ${show(text)} is not JSON.`, { cause });
  }
}

function checkShape(input: unknown): TimeSeriesJSON {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    throw invalid(`The JSON is ${show(input)}.`);
  }
  const json = input as TimeSeriesJSON;
  if (json.version !== VERSION) {
    throw invalid(`The JSON has version ${show(json.version)}, and only ${VERSION} can be read.`);
  }
  const absent = REQUIRED.find((key) => json[key] === undefined);
  if (absent !== undefined) throw invalid(`The JSON has no "${absent}".`);
  return json;
}

function invalid(problem: string, options?: ErrorOptions): SeriesError {
  return new SeriesError(
    'INVALID_JSON',
    `${problem} Pass what toJSON() of a series gave.`,
    options,
  );
}
