import { maskToShape } from '../basis/normalize-basis.js';
import { checkGrid, checkOptions, isPlainObject } from '../checks.js';
import type { Order } from '../points/place-points.js';
import { readPoints } from '../points/read-points.js';
import { invalidValue, SeriesError, show } from '../series-error.js';
import {
  CONTENT_KEYS,
  GRID_KEYS,
  type Placement,
  POINTS_KEYS,
  type PointsOptions,
  RANGE_KEYS,
  type RangeInit,
  type TimeSeriesInit,
} from './options.js';
import { placeGrid, readRange } from './read-grid.js';
import { readCoverage, readValues } from './read-values.js';
import { readDescription, type SeriesState } from './series-state.js';

export function buildFromValues(init: TimeSeriesInit): SeriesState {
  // A grid takes the place of the start, granularity and zone, which are then refused.
  const given: unknown = Object(init).grid;
  const gridKeys = given === undefined ? ['start', ...GRID_KEYS] : ['grid'];
  checkOptions('TimeSeries.from()', init, [...gridKeys, ...CONTENT_KEYS]);
  const description = readDescription(init);
  const values = readValues(init.values);
  const coverage = readCoverage(init.coverage, values);
  const grid = given === undefined ? placeGrid(init as Placement, values.length) : checkGrid(given);
  return maskToShape({ ...description, column: { grid, values, coverage } });
}

export function buildFromPoints(points: unknown, options: PointsOptions): SeriesState {
  checkOptions('TimeSeries.fromPoints()', options, POINTS_KEYS);
  return fromPoints(points, options, 'listed');
}

export function buildFromKeys(
  source: unknown,
  options: PointsOptions,
  method: string,
): SeriesState {
  checkOptions(method, options, POINTS_KEYS);
  if (!(source instanceof Map || isPlainObject(source))) {
    throw new SeriesError(
      'INVALID_VALUES',
      `${method} was given ${show(source)}. Pass values keyed by their time, or use fromPoints().`,
    );
  }
  return fromPoints(source instanceof Map ? source : Object.entries(source), options, 'keyed');
}

function fromPoints(points: unknown, options: PointsOptions, order: Order): SeriesState {
  const description = readDescription(options);
  const column = readPoints(points, options, order, description.rule);
  return maskToShape({ ...description, column });
}

export function buildConstant(init: RangeInit & { readonly value: number }): SeriesState {
  checkOptions('TimeSeries.constant()', init, ['value', ...RANGE_KEYS]);
  if (Number.isFinite(init.value)) return fillRange(init, init.value);
  throw invalidValue('value', init.value, 'Give a finite number, or use TimeSeries.missing().');
}

export function buildMissing(init: RangeInit): SeriesState {
  checkOptions('TimeSeries.missing()', init, RANGE_KEYS);
  return fillRange(init, Number.NaN);
}

function fillRange(init: RangeInit, value: number): SeriesState {
  const description = readDescription(init);
  const { grid, length } = readRange(init);
  const values = new Float64Array(length).fill(value);
  return maskToShape({ ...description, column: { grid, values, coverage: null } });
}
