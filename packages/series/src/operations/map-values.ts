import type { Unit } from '@wellhead/units';
import { compactBasis } from '../basis/basis.js';
import { statisticAfterFactor, statisticIn } from '../basis/combined-statistic.js';
import { ruleAfterStatistic } from '../basis/kind.js';
import {
  type DefinedRule,
  readRule,
  ruleAfterConversion,
  ruleFor,
} from '../resample/aggregation-rule.js';
import type { Column } from '../resample/column.js';
import { SeriesError, show } from '../series-error.js';
import type { ConversionOptions } from '../time-series/options.js';
import { checkInteger } from '../time-series/read-grid.js';
import { readValues } from '../time-series/read-values.js';
import { readUnit, type SeriesState } from '../time-series/series-state.js';

/** Computes a new value from one that is present. Return null or NaN for a missing value. */
export type Mapper = (value: number, index: number) => number | null;

export function mapValues(
  state: SeriesState,
  mapper: Mapper,
  options: ConversionOptions,
): SeriesState {
  if (typeof mapper !== 'function') {
    throw new SeriesError('INVALID_OPTION', `map() was given ${show(mapper)}. Pass a function.`);
  }
  const unit = options.unit === undefined ? state.unit : readUnit(options.unit);
  const asked = readRule(options.rule);
  const statistic = asked ? statisticIn(state, unit) : statisticAfterFactor(state, unit);
  const basis = compactBasis({ ...state.basis, statistic });
  const rule = asked ?? ruleAfterStatistic(state, basis, unit) ?? ruleAfterMap(state, unit);
  return { ...state, unit, rule, basis, column: mapColumn(state.column, mapper) };
}

function mapColumn(column: Column, mapper: Mapper): Column {
  const mapped = Array.from(column.values, (value, index) =>
    Number.isNaN(value) ? null : mapper(value, index),
  );
  return { ...column, values: readValues(mapped) };
}

/** Rounds the decimal that a value prints as, with halves away from zero: 1.005 gives 1.01. */
export function round(state: SeriesState, decimals: number): SeriesState {
  checkInteger('The number of decimals', decimals);
  return { ...state, column: mapColumn(state.column, (value) => roundTo(value, decimals)) };
}

function ruleAfterMap({ unit: from, rule }: SeriesState, to: Unit | null): DefinedRule {
  if (from === to) return rule;
  return from && to ? ruleAfterConversion(from, to, rule) : ruleFor(to);
}

function roundTo(value: number, decimals: number): number {
  const scaled = movePoint(Math.abs(value), decimals);
  if (scaled > Number.MAX_SAFE_INTEGER) return value;
  const size = movePoint(Math.round(scaled), -decimals);
  return value < 0 && size > 0 ? -size : size;
}

/** Multiplying by a power of ten would round, so the exponent is changed in the text. */
function movePoint(value: number, places: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}
