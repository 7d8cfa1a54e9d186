import type { Quantity, Unit, UnitLike } from '@wellhead/units';
import { type Basis, readBasis } from '../basis/basis.js';
import { defaultRule } from '../basis/kind.js';
import { maskToShape } from '../basis/mask-to-shape.js';
import { normalizeBasis } from '../basis/normalize-basis.js';
import type { Granularity, GranularityLike } from '../calendar/granularity.js';
import type { Grid } from '../calendar/grid.js';
import { checkOptions } from '../checks.js';
import type { MaybeCovered } from '../covered.js';
import {
  type AddOptions,
  addOrSubtract,
  compare,
  multiplyOrDivide,
} from '../operations/arithmetic.js';
import { areEqual } from '../operations/equals.js';
import { type Fill, fillGaps, findGaps, type Gap } from '../operations/gaps.js';
import { type Mapper, mapValues, round } from '../operations/map-values.js';
import { extend, merge, type Overlap } from '../operations/merge.js';
import type { Operand } from '../operations/operand.js';
import { type RelabelOptions, relabel } from '../operations/relabel.js';
import { lookUp, type Position, shift, slice } from '../operations/select.js';
import { asTotal, type Total, total } from '../operations/total.js';
import type { Finding, PointLike } from '../points/read-entries.js';
import { examine } from '../points/read-points.js';
import { AggregationRule, type DefinedRule, readRule } from '../resample/aggregation-rule.js';
import type { ResampleMethod } from '../resample/methods.js';
import { aggregateSeries, resampleOnto, resampleSeries } from '../resample/resample-series.js';
import { SeriesError, show } from '../series-error.js';
import {
  buildConstant,
  buildFromKeys,
  buildFromPoints,
  buildFromValues,
  buildMissing,
} from './build.js';
import { readJson, type TimeSeriesJSON, writeJson } from './json.js';
import {
  type Attributes,
  type DataType,
  METADATA_KEYS,
  readMetadata,
  type Structure,
} from './metadata.js';
import {
  AGGREGATE_KEYS,
  type AggregateOptions,
  CONVERSION_KEYS,
  type ConversionOptions,
  type Description,
  ONTO_KEYS,
  type OntoOptions,
  POINTS_KEYS,
  type PointsOptions,
  type RangeInit,
  RESAMPLE_KEYS,
  type TimeSeriesInit,
  TO_KEYS,
  TOTAL_KEYS,
  type ToOptions,
  type TotalOptions,
  type Weighting,
} from './options.js';
import { print } from './print.js';
import type { TimeLike } from './read-instant.js';
import { readDescription, type SeriesState, sharesOf, timeAt, valueAt } from './series-state.js';

/** One period of a series. */
export interface Point {
  /** Its first instant, as ISO text with the zone's offset. */
  readonly time: string;
  /** Null if missing. */
  readonly value: number | null;
}

/** The other side of an operation. An array has one value for each period. */
export type SeriesOperand = TimeSeries | Quantity | number | ArrayLike<number | null>;

let fromState: (state: SeriesState) => TimeSeries;

/**
 * An immutable run of values on a regular grid. Each belongs to [its time, the next time).
 * Operations return a new series, with the zone and metadata of the one they are called on.
 *
 * @example
 * TimeSeries.from({
 *   start: '2024-03-31',
 *   granularity: 'Hour',
 *   timeZone: 'Europe/Rome',
 *   unit: 'MW',
 *   values: new Array(23).fill(10),
 * })
 *   .to({ granularity: 'Day', unit: 'MWh' })
 *   .toPoints(); // [{ time: '2024-03-31T00:00:00+01:00', value: 230 }]
 */
export class TimeSeries implements Iterable<Point> {
  /** The periods: `values[i]` belongs to period `i`. */
  readonly grid: Grid;
  /** NaN is missing. This is the series' own memory: read it, and copy it to change it. */
  readonly values: Float64Array;
  /** Null if the series has none. */
  readonly unit: Unit | null;
  /** How the series is resampled unless told otherwise. Never `Undefined`. */
  readonly rule: DefinedRule;
  /** What the values stand for, such as peak hours or maxima. Null if each is its period's own. */
  readonly basis: Basis | null;
  readonly name: string | null;
  readonly description: string | null;
  /** Your own facts, deeply frozen. */
  readonly attributes: Attributes;
  readonly dataType: DataType | null;
  readonly structure: Structure;
  readonly #state: SeriesState;

  static {
    fromState = (state) => new TimeSeries(state);
  }

  private constructor(state: SeriesState) {
    this.grid = state.column.grid;
    this.values = state.column.values;
    this.unit = state.unit;
    this.rule = state.rule;
    this.basis = normalizeBasis(state);
    this.name = state.metadata.name;
    this.description = state.metadata.description;
    this.attributes = state.metadata.attributes;
    this.dataType = state.metadata.dataType;
    this.structure = state.metadata.structure;
    this.#state = { ...state, basis: this.basis };
    Object.freeze(this);
  }

  /**
   * A series of consecutive `values`, or of `points` as in {@link fromPoints}.
   *
   * @throws {@link SeriesError} for a bad start, zone, granularity, rule or value.
   * @throws `UnitError` for an unknown unit.
   */
  static from(
    init: TimeSeriesInit | (PointsOptions & { readonly points: Iterable<PointLike> }),
  ): TimeSeries {
    if (Object(init).points === undefined)
      return new TimeSeries(buildFromValues(init as TimeSeriesInit));
    const { points, ...options } = init as { points: Iterable<PointLike> };
    return TimeSeries.fromPoints(points, options);
  }

  /**
   * A series of points in time order. Periods between them are missing.
   *
   * @throws {@link SeriesError} with the `index` of an unordered, repeated or off-grid time.
   */
  static fromPoints(points: Iterable<PointLike>, options: PointsOptions = {}): TimeSeries {
    return new TimeSeries(buildFromPoints(points, options));
  }

  /** Like {@link fromPoints}, with the times as keys, in any order. */
  static fromMap(
    map: ReadonlyMap<TimeLike, number | null>,
    options: PointsOptions = {},
  ): TimeSeries {
    return new TimeSeries(buildFromKeys(map, options, 'TimeSeries.fromMap()'));
  }

  /** Like {@link fromPoints}, with the times as keys, in any order. */
  static fromRecord(
    record: Readonly<Record<string, number | null>>,
    options: PointsOptions = {},
  ): TimeSeries {
    return new TimeSeries(buildFromKeys(record, options, 'TimeSeries.fromRecord()'));
  }

  /** The same `value` in every period of [`start`, `end`), or in `length` periods. */
  static constant(init: RangeInit & { readonly value: number }): TimeSeries {
    return new TimeSeries(buildConstant(init));
  }

  /** Like {@link constant}, with every period missing. */
  static missing(init: RangeInit): TimeSeries {
    return new TimeSeries(buildMissing(init));
  }

  /**
   * Reads what {@link toJSON} gave, as data or as text.
   *
   * @throws {@link SeriesError} `INVALID_JSON`
   */
  static fromJSON(json: unknown): TimeSeries {
    return new TimeSeries(readJson(json));
  }

  /** Every fault for which {@link fromPoints} would refuse the points, by index. */
  static validate(points: Iterable<PointLike>, options: PointsOptions = {}): Finding[] {
    checkOptions('TimeSeries.validate()', options, POINTS_KEYS);
    return examine(points, options, 'listed').findings;
  }

  /** The number of periods, missing ones included. */
  get length(): number {
    return this.values.length;
  }

  get granularity(): Granularity {
    return this.grid.granularity;
  }

  /** The zone's IANA name. */
  get timeZone(): string {
    return this.grid.zone.name;
  }

  /** The first instant, as ISO text with the zone's offset. */
  get start(): string {
    return timeAt(this.grid, 0);
  }

  /** The instant at which the last period ends, which is not part of the series. */
  get end(): string {
    return timeAt(this.grid, this.length);
  }

  /** The value of the period that holds a time, or at an index. Null if missing or outside. */
  at(position: Position): number | null {
    return lookUp(this.#state.column, position);
  }

  /** The first period, missing or not. Null if the series is empty. */
  first(): Point | null {
    return this.length === 0 ? null : this.#pointAt(0);
  }

  /** The last period, missing or not. Null if the series is empty. */
  last(): Point | null {
    return this.length === 0 ? null : this.#pointAt(this.length - 1);
  }

  *[Symbol.iterator](): IterableIterator<Point> {
    for (let index = 0; index < this.length; index++) yield this.#pointAt(index);
  }

  /** Every period, in order. */
  toPoints(): Point[] {
    return Array.from(this.values, (_, index) => this.#pointAt(index));
  }

  /** For each period, the share of its time that has data: 0 if missing, 1 if complete. */
  coverage(): Float64Array {
    return sharesOf(this.#state.column);
  }

  /** The same values with other metadata, another rule or another basis. Null restores a default. */
  withMetadata(changes: Omit<Description, 'unit'>): TimeSeries {
    checkOptions('withMetadata()', changes, [...METADATA_KEYS, 'rule', 'basis']);
    const basis = changes.basis === undefined ? this.basis : readBasis(changes.basis);
    const keepsRule = changes.rule === undefined && basis?.statistic === this.basis?.statistic;
    const rule = keepsRule ? this.rule : (readRule(changes.rule) ?? defaultRule(this.unit, basis));
    const metadata = readMetadata(changes, this.#state.metadata);
    return new TimeSeries(maskToShape({ ...this.#state, rule, basis, metadata }));
  }

  /**
   * The series in another unit, granularity or zone, with every period that it overlaps even in
   * part. Conversion comes first, and goes through each point's true length (MW to MWh).
   * Between grids that are both `Day` or coarser, a change of zone keeps the dates.
   *
   * @throws {@link SeriesError} for a bad option, or a result past `MAX_POINTS`.
   * @throws `IncompatibleUnitsError` if the units differ in more than time.
   */
  to(options: ToOptions = {}): TimeSeries {
    checkOptions('to()', options, TO_KEYS);
    return this.#with(resampleSeries(this.#state, TimeSeries.#unwrapWeights(options)));
  }

  /**
   * Like {@link to}, but onto exactly the first `length` periods of `grid`. What lies outside
   * them is left out, and periods that the series does not reach are missing.
   */
  onto(grid: Grid, length: number, options: OntoOptions = {}): TimeSeries {
    checkOptions('onto()', options, ONTO_KEYS);
    return this.#with(resampleOnto(this.#state, grid, length, TimeSeries.#unwrapWeights(options)));
  }

  /** {@link to} another granularity, by a method, a rule or the other options of `to`. */
  resample(
    granularity: GranularityLike,
    how: ResampleMethod | AggregationRule | Omit<ToOptions, 'granularity'> = {},
  ): TimeSeries {
    required('resample()', 'a granularity, such as "Day"', granularity);
    if (typeof how === 'string' && Object.hasOwn(AggregationRule, how)) {
      return this.to({ granularity, rule: how as AggregationRule });
    }
    if (typeof how !== 'object') return this.to({ granularity, method: how as ResampleMethod });
    checkOptions('resample()', how, RESAMPLE_KEYS);
    return this.to({ ...how, granularity });
  }

  /** {@link to} another unit. */
  convertUnit(unit: UnitLike): TimeSeries {
    return this.to({ unit: required('convertUnit()', 'a unit, such as "MWh"', unit) });
  }

  /** {@link to} another zone. */
  inTimeZone(timeZone: string): TimeSeries {
    return this.to({ timeZone: required('inTimeZone()', 'a zone, such as "UTC"', timeZone) });
  }

  /**
   * The same dates and values, on days that begin at another time or in another zone. It applies a
   * daily fixing to the gas day of its date, where {@link resample} would blend two fixings.
   *
   * @throws {@link SeriesError} `INVALID_OPTION` for a series finer than `Day`.
   */
  relabel(options: RelabelOptions): TimeSeries {
    checkOptions('relabel()', options, ['timeZone', 'dayStartsAt']);
    return this.#with(relabel(this.#state, options));
  }

  /**
   * The sum, in this unit, in which a number or an array is also read. Two series align by
   * instant: the result spans both, and is missing where either is, unless `missing` is 0.
   *
   * @throws {@link SeriesError} `GRID_MISMATCH`, or `UNIT_MISMATCH` for a unit on one side only.
   */
  add(other: SeriesOperand, options: AddOptions = {}): TimeSeries {
    return this.#with(addOrSubtract(this.#state, TimeSeries.#operand(other), 'add', options));
  }

  /** The difference, as in {@link add}. That of two readings in degC is in K. */
  sub(other: SeriesOperand, options: AddOptions = {}): TimeSeries {
    return this.#with(addOrSubtract(this.#state, TimeSeries.#operand(other), 'sub', options));
  }

  /** The product, aligned as in {@link add}. Units combine: kWh times EUR/MWh is EUR, which sums. */
  mul(other: SeriesOperand): TimeSeries {
    return this.#with(multiplyOrDivide(this.#state, TimeSeries.#operand(other), 'mul'));
  }

  /** The quotient, as in {@link mul}. It is missing where the divisor is 0. */
  div(other: SeriesOperand): TimeSeries {
    return this.#with(multiplyOrDivide(this.#state, TimeSeries.#operand(other), 'div'));
  }

  /** 1 where the amounts are equal and 0 where not, with no unit. Operands are as in {@link add}. */
  eq(other: SeriesOperand): TimeSeries {
    return this.#with(compare(this.#state, TimeSeries.#operand(other), 'eq'));
  }

  /** 1 where the amounts differ. See {@link eq}. */
  ne(other: SeriesOperand): TimeSeries {
    return this.#with(compare(this.#state, TimeSeries.#operand(other), 'ne'));
  }

  /** 1 where this is less. See {@link eq}. */
  lt(other: SeriesOperand): TimeSeries {
    return this.#with(compare(this.#state, TimeSeries.#operand(other), 'lt'));
  }

  /** 1 where this is less or equal. See {@link eq}. */
  lte(other: SeriesOperand): TimeSeries {
    return this.#with(compare(this.#state, TimeSeries.#operand(other), 'lte'));
  }

  /** 1 where this is more. See {@link eq}. */
  gt(other: SeriesOperand): TimeSeries {
    return this.#with(compare(this.#state, TimeSeries.#operand(other), 'gt'));
  }

  /** 1 where this is more or equal. See {@link eq}. */
  gte(other: SeriesOperand): TimeSeries {
    return this.#with(compare(this.#state, TimeSeries.#operand(other), 'gte'));
  }

  /** Whether periods, zone, unit, rule, coverage and values agree. `tolerance` is absolute. */
  equals(other: TimeSeries, options: { readonly tolerance?: number | undefined } = {}): boolean {
    checkOptions('equals()', options, ['tolerance']);
    return (
      other instanceof TimeSeries && areEqual(this.#state, other.#state, options.tolerance ?? 0)
    );
  }

  /** The periods that begin in [`start`, `end`). Each is a time or an index, as in {@link at}. */
  slice(start: Position = 0, end: Position = this.length): TimeSeries {
    return this.#with({ column: slice(this.#state.column, start, end) });
  }

  /** The same values, `periods` later, or earlier if negative. None is lost. */
  shift(periods: number): TimeSeries {
    return this.#with({ column: shift(this.#state.column, periods) });
  }

  /** With more values after the end, or a later series. Periods in between are missing. */
  append(more: SeriesOperand | null): TimeSeries {
    return this.#with(extend(this.#state, TimeSeries.#operand(more), 'append'));
  }

  /** With more values before the start, or an earlier series. Periods in between are missing. */
  prepend(more: SeriesOperand | null): TimeSeries {
    return this.#with(extend(this.#state, TimeSeries.#operand(more), 'prepend'));
  }

  /**
   * The values of both series, in this unit.
   *
   * @throws {@link SeriesError} `OVERLAP` where they disagree, unless `overlap` chooses.
   */
  join(other: TimeSeries, options: { readonly overlap?: Overlap | undefined } = {}): TimeSeries {
    checkOptions('join()', options, ['overlap']);
    const series = TimeSeries.#stateOf(other, 'The argument of join()');
    return this.#with(merge(this.#state, { series }, options.overlap ?? 'error', 'join()'));
  }

  /** For each period of any of the series, the first value that is present, in this unit. */
  coalesce(...fallbacks: readonly SeriesOperand[]): TimeSeries {
    const fill = (state: SeriesState, fallback: SeriesOperand): SeriesState =>
      merge(state, TimeSeries.#operand(fallback), 'keep', 'coalesce()');
    return this.#with(fallbacks.reduce(fill, this.#state));
  }

  /** Each present value through `mapper`. A `unit` says what the results are in: null for none. */
  map(mapper: Mapper, options: ConversionOptions = {}): TimeSeries {
    checkOptions('map()', options, CONVERSION_KEYS);
    return this.#with(mapValues(this.#state, mapper, options));
  }

  /** Rounded with halves away from zero, so 1.005 gives 1.01. -1 decimals rounds to tens. */
  round(decimals = 0): TimeSeries {
    return this.#with(round(this.#state, decimals));
  }

  /**
   * The series integrated over time: MW totals to MWh and EUR/h to EUR, through each period's true
   * length, and amounts add up. Gaps add nothing: `withCoverage` tells of them, and `minCoverage`
   * refuses them. Null if there is no data.
   *
   * @param unit - Default: the series' own for an amount, and else that unit times hours.
   * @throws {@link SeriesError} `BASIS_MISMATCH` for values that have no total, such as maxima.
   */
  total<WithCoverage extends boolean = false>(
    unit?: UnitLike,
    options: TotalOptions<WithCoverage> = {},
  ): MaybeCovered<Quantity, WithCoverage> {
    checkOptions('total()', options, TOTAL_KEYS);
    return asTotal(total(this.#state, unit, options), { ...options, withUnit: true });
  }

  /** The plain sum of the present values, which for MW is not energy: see {@link total}. */
  sum<WithUnit extends boolean = false, WithCoverage extends boolean = false>(
    options: AggregateOptions<WithUnit, WithCoverage> = {},
  ): Total<WithUnit, WithCoverage> {
    return this.aggregate('sum', options);
  }

  /** The mean of the present values, weighted by time or by `weightedBy`. */
  mean<WithUnit extends boolean = false, WithCoverage extends boolean = false>(
    options: AggregateOptions<WithUnit, WithCoverage> = {},
  ): Total<WithUnit, WithCoverage> {
    return this.aggregate('mean', options);
  }

  /** The whole series as one value, by a method of {@link resample}. Default: by its rule. */
  aggregate<WithUnit extends boolean = false, WithCoverage extends boolean = false>(
    method?: ResampleMethod,
    options: AggregateOptions<WithUnit, WithCoverage> = {},
  ): Total<WithUnit, WithCoverage> {
    checkOptions('aggregate()', options, AGGREGATE_KEYS);
    const result = aggregateSeries(this.#state, { ...TimeSeries.#unwrapWeights(options), method });
    return asTotal(result, options);
  }

  /** Whether any value is missing. For periods with only some data, see {@link coverage}. */
  hasMissing(): boolean {
    return this.values.includes(Number.NaN);
  }

  /** Each run of missing periods. */
  gaps(): Gap[] {
    return findGaps(this.#state.column);
  }

  /** With missing values filled: all of them, or the first `limit` of each gap. */
  fillGaps(fill: Fill, options: { readonly limit?: number | undefined } = {}): TimeSeries {
    checkOptions('fillGaps()', options, ['limit']);
    return this.#with(fillGaps(this.#state, fill, options.limit));
  }

  /** Plain data that {@link fromJSON} reads back without loss. */
  toJSON(): TimeSeriesJSON {
    return writeJson(this.#state);
  }

  /** A short table, as `console.log` shows it in Node. */
  toString(): string {
    return print(this.#state);
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }

  #with(changes: Partial<SeriesState>): TimeSeries {
    return new TimeSeries({ ...this.#state, ...changes });
  }

  #pointAt(index: number): Point {
    return { time: timeAt(this.grid, index), value: valueAt(this.#state.column, index) };
  }

  static #operand(other: unknown): Operand {
    return other instanceof TimeSeries ? { series: other.#state } : { plain: other };
  }

  static #stateOf(series: unknown, subject: string): SeriesState {
    if (series instanceof TimeSeries) return series.#state;
    throw new SeriesError('INVALID_OPTION', `${subject} is ${show(series)}. Pass a TimeSeries.`);
  }

  static #unwrapWeights<Options extends Weighting>({
    weightedBy,
    ...rest
  }: Options): Omit<Options, 'weightedBy'> & { weightedBy?: SeriesState } {
    if (weightedBy === undefined) return rest;
    return { ...rest, weightedBy: TimeSeries.#stateOf(weightedBy, 'weightedBy') };
  }
}

/**
 * A series on `values` themselves, which it neither copies nor checks. They must be finite or
 * NaN, and stay as they are while it is in use.
 */
export function uncheckedSeries(grid: Grid, values: Float64Array, unit?: UnitLike): TimeSeries {
  return fromState({ ...readDescription({ unit }), column: { grid, values, coverage: null } });
}

/** `to` leaves alone what it is not given, which would hide a forgotten argument. */
function required<Value>(method: string, wanted: string, value: Value): Value {
  if (value !== undefined && value !== null) return value;
  throw new SeriesError('INVALID_OPTION', `${method} was given ${show(value)}. Pass ${wanted}.`);
}
