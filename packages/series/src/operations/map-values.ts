import { tidy } from '../basis/basis.js';
import { statisticAfterFactor, statisticIn } from '../basis/combined-statistic.js';
import { ruleAfterStatistic } from '../basis/kind.js';
import { readRule } from '../resample/aggregation-rule.js';
import { ruleAfterConversion, ruleFor } from '../resample/choose-rule.js';
import type { Column } from '../resample/column.js';
import { SeriesError, show } from '../series-error.js';
import { checkInteger } from '../time-series/locate.js';
import type { ConversionOptions } from '../time-series/options.js';
import { type Parts, readUnit } from '../time-series/parts.js';
import { readValues } from '../time-series/read-values.js';

/** Makes a new value of a present one. Null or NaN is missing. */
export type Mapper = (value: number, index: number) => number | null;

export function mapValues(parts: Parts, mapper: Mapper, options: ConversionOptions): Parts {
  if (typeof mapper !== 'function') {
    throw new SeriesError('INVALID_OPTION', `map() was given ${show(mapper)}. Pass a function.`);
  }
  const unit = options.unit === undefined ? parts.unit : readUnit(options.unit);
  const asked = readRule(options.rule);
  const statistic = asked ? statisticIn(parts, unit) : statisticAfterFactor(parts, unit);
  const basis = tidy({ ...parts.basis, statistic });
  const rule = asked ?? ruleAfterStatistic(parts, basis, unit) ?? ruleAfterMap(parts, unit);
  return { ...parts, unit, rule, basis, column: mapColumn(parts.column, mapper) };
}

function mapColumn(column: Column, mapper: Mapper): Column {
  const mapped = Array.from(column.values, (value, index) =>
    Number.isNaN(value) ? null : mapper(value, index),
  );
  return { ...column, values: readValues(mapped) };
}

/** Rounds the decimal that a value prints as, with halves away from zero: 1.005 gives 1.01. */
export function round(parts: Parts, decimals: number): Parts {
  checkInteger('The number of decimals', decimals);
  return { ...parts, column: mapColumn(parts.column, (value) => roundTo(value, decimals)) };
}

function ruleAfterMap({ unit: from, rule }: Parts, to: Parts['unit']): Parts['rule'] {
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
