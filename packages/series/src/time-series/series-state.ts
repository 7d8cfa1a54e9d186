import { type Unit, type UnitLike, unit } from '@wellhead/units';
import { readBasis } from '../basis/basis.js';
import { defaultRule } from '../basis/kind.js';
import { readRule } from '../resample/aggregation-rule.js';
import type { Column, Measured } from '../resample/column.js';
import { type Metadata, readMetadata } from './metadata.js';
import type { Description } from './options.js';

/** The data behind a `TimeSeries`. Operations are plain functions that take and return it. */
export interface SeriesState extends Measured {
  readonly metadata: Metadata;
}

/** The unit, rule, basis and metadata that a caller gives a new series. */
export function readDescription(init: Description): Omit<SeriesState, 'column'> {
  const valueUnit = readUnit(init.unit);
  const basis = readBasis(init.basis);
  const rule = readRule(init.rule) ?? defaultRule(valueUnit, basis);
  return { unit: valueUnit, rule, basis, metadata: readMetadata(init) };
}

export function readUnit(given: UnitLike | null | undefined): Unit | null {
  return given === undefined || given === null ? null : unit(given);
}

/** Null where a value is missing or the index lies outside. */
export function valueAt({ values }: Column, index: number): number | null {
  const value = values[index];
  return value === undefined || Number.isNaN(value) ? null : value;
}

/** The share of a period that has data: 0 where it is missing or the index lies outside. */
export function shareAt(column: Column, index: number): number {
  return valueAt(column, index) === null ? 0 : (column.coverage?.[index] ?? 1);
}

/** `shareAt` for every period. */
export function sharesOf({ values, coverage }: Column): Float64Array {
  const shares = coverage ? coverage.slice() : new Float64Array(values.length).fill(1);
  for (let index = 0; index < values.length; index++) {
    if (Number.isNaN(values[index])) shares[index] = 0;
  }
  return shares;
}
