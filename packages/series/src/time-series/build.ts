import { maskToShape } from '../basis/mask-to-shape.js';
import { checkOptions, isPlainObject } from '../checks.js';
import type { Order } from '../points/place-points.js';
import { readPoints } from '../points/read-points.js';
import { SeriesError, show } from '../series-error.js';
import { readRange } from './locate.js';
import {
  initKeys,
  POINTS_KEYS,
  type PointsOptions,
  RANGE_KEYS,
  type RangeInit,
  type TimeSeriesInit,
} from './options.js';
import { readGrid } from './read-grid.js';
import { readCoverage, readValues } from './read-values.js';
import { readDescription, type SeriesState } from './series-state.js';

export function buildFromValues(init: TimeSeriesInit): SeriesState {
  checkOptions('TimeSeries.from()', init, initKeys(init));
  const description = readDescription(init);
  const values = readValues(init.values);
  const coverage = readCoverage(init.coverage, values);
  return maskToShape({
    ...description,
    column: { grid: readGrid(init, values.length), values, coverage },
  });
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
  throw new SeriesError(
    'INVALID_VALUES',
    `value is ${show(init.value)}. Give a finite number, or use TimeSeries.missing().`,
  );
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
