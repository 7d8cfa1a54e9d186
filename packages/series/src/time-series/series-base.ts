import type { Quantity, Unit, UnitLike } from '@wellhead/units';
import { cumulative } from '../analysis/cumulative.js';
import { type ProfileBy, type ProfileEntry, profile } from '../analysis/profile.js';
import { type RollingMethod, rolling } from '../analysis/rolling.js';
import { type Basis, readBasis } from '../basis/basis.js';
import { defaultRule } from '../basis/kind.js';
import { maskToShape, normalizeBasis } from '../basis/normalize-basis.js';
import {
  type Granularity,
  type GranularityLike,
  type IsoDuration,
  toIsoDuration,
} from '../calendar/granularity.js';
import { type Grid, timeAt } from '../calendar/grid.js';
import { checkOptions } from '../checks.js';
import type { MaybeCovered } from '../covered.js';
import {
  type AddArguments,
  addOrSubtract,
  compare,
  multiplyOrDivide,
} from '../operations/arithmetic.js';
import { areEqual } from '../operations/equals.js';
import {
  type Fill,
  type FillOptions,
  fillGaps,
  findGaps,
  type Gap,
  type GapRange,
} from '../operations/gaps.js';
import { type Mapper, mapValues, round } from '../operations/map-values.js';
import { extend, merge, type Overlap } from '../operations/merge.js';
import type { Operand } from '../operations/operand.js';
import { type RelabelOptions, relabel } from '../operations/relabel.js';
import { lookUp, type Position, shift, slice } from '../operations/select.js';
import { asTotal, type Total, total } from '../operations/total.js';
import { AggregationRule, type DefinedRule, readRule } from '../resample/aggregation-rule.js';
import type { ResampleMethod } from '../resample/methods.js';
import { aggregateSeries, resampleOnto, resampleSeries } from '../resample/resample-series.js';
import { invalidOption, SeriesError, show } from '../series-error.js';
import type { DurationLike } from '../value-stream/read-duration.js';
import { buildFromValues } from './build.js';
import { type TimeSeriesJSON, writeJson } from './json.js';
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
  type CoverageOptions,
  type CumulativeOptions,
  type Description,
  ONTO_KEYS,
  type OntoOptions,
  RESAMPLE_KEYS,
  type TimeSeriesInit,
  TO_KEYS,
  TOTAL_KEYS,
  type ToOptions,
  type TotalOptions,
  type Weighting,
} from './options.js';
import { print } from './print.js';
import { readDescription, type SeriesState, sharesOf, valueAt } from './series-state.js';
import type { TimeSeries } from './time-series.js';

/** One period of a series. */
export interface Point {
  /** The start of the period, as ISO text with the zone's offset. */
  readonly time: string;
  /** Null if missing. */
  readonly value: number | null;
}

/** The other side of an operation. An array has one value for each period. */
export type SeriesOperand = TimeSeries | Quantity | number | ArrayLike<number | null>;

let fromState: (state: SeriesState) => TimeSeries;

/** Has every series made by `make`. `TimeSeries` calls it as it loads. */
export function makeSeriesWith(make: typeof fromState): void {
  fromState = make;
}

/**
 * All of `TimeSeries` but its static methods. Those read points and JSON, which is 5 kB that a
 * browser program does not need in order to get series from the client.
 */
export class SeriesBase implements Iterable<Point> {
  /** The periods: `values[i]` belongs to period `i`. */
  readonly grid: Grid;
  /** The values, with NaN where one is missing. This is not a copy, so do not change it. */
  readonly values: Float64Array;
  /** The unit of the values, or null if they have none. */
  readonly unit: Unit | null;
  /** How the series is resampled unless told otherwise. Never `Undefined`. */
  readonly rule: DefinedRule;
  /** What the values mean if they are special, such as peak hours only or maxima. Otherwise null. */
  readonly basis: Basis | null;
  readonly name: string | null;
  readonly description: string | null;
  /** Your own metadata, deeply frozen. */
  readonly attributes: Attributes;
  readonly dataType: DataType | null;
  readonly structure: Structure;
  readonly #state: SeriesState;

  static {
    fromState = (state) => new SeriesBase(state) as TimeSeries;
  }

  protected constructor(state: SeriesState) {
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

  /** The number of periods, missing ones included. */
  get length(): number {
    return this.values.length;
  }

  /** The periods' name. For periods without one, such as `PT4H`, this is the same text as {@link frequency}. */
  get granularity(): Granularity {
    return this.grid.granularity;
  }

  /** The length of a period as an ISO 8601 duration, such as `PT1H` or `P2W`. */
  get frequency(): IsoDuration {
    return toIsoDuration(this.grid.granularity);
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

  /**
   * The value of the period that holds a time, or at an index. Null if missing or outside.
   *
   * Negative indices count from the end.
   */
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

  /** Gives the point of each period, in time order. */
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
    return fromState(maskToShape({ ...this.#state, rule, basis, metadata }));
  }

  /**
   * Converts the series to another unit, granularity or zone. The result has every period that the
   * series overlaps, even in part. The unit is converted first, using each period's true length (MW
   * to MWh). If both granularities are `Day` or coarser, a change of zone keeps the dates.
   *
   * When a change of zone keeps the dates, a new `dayStartsAt` is read in the source zone, unless
   * both days begin at one instant, as Berlin's at 06:00 and London's at 05:00 do. Blocks of hours
   * differ from zone to zone, so a change of zone blends them by their overlap.
   *
   * @throws {@link SeriesError} for a bad option, or a result past `MAX_POINTS`.
   * @throws `IncompatibleUnitsError` if the units differ in more than time.
   * @example
   * ```ts
   * import type { TimeSeries } from '@wellhead/series';
   *
   * declare const hourlyMw: TimeSeries;
   * const gasDays = hourlyMw.to({ unit: 'MWh', granularity: 'Day', dayStartsAt: '06:00' });
   * ```
   */
  to(options: ToOptions = {}): TimeSeries {
    checkOptions('to()', options, TO_KEYS);
    return this.#with(resampleSeries(this.#state, SeriesBase.#unwrapWeights(options)));
  }

  /**
   * Like {@link to}, but the result has exactly the first `length` periods of `grid`. Data outside
   * them is left out, and periods without data are missing.
   */
  onto(grid: Grid, length: number, options: OntoOptions = {}): TimeSeries {
    checkOptions('onto()', options, ONTO_KEYS);
    return this.#with(resampleOnto(this.#state, grid, length, SeriesBase.#unwrapWeights(options)));
  }

  /**
   * Changes the granularity. `how` is a method, a rule, or the other options of {@link to}.
   *
   * @example
   * ```ts
   * import type { TimeSeries } from '@wellhead/series';
   *
   * declare const price: TimeSeries;
   * const dailyHigh = price.resample('Day', 'max');
   * const monthlyPeak = price.resample('Month', { shape: 'peak' });
   * ```
   */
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

  /** Converts to another unit. Short for `to({ unit })`. */
  convertUnit(unit: UnitLike): TimeSeries {
    return this.to({ unit: required('convertUnit()', 'a unit, such as "MWh"', unit) });
  }

  /** Converts to another zone. Short for `to({ timeZone })`. */
  inTimeZone(timeZone: string): TimeSeries {
    return this.to({ timeZone: required('inTimeZone()', 'a zone, such as "UTC"', timeZone) });
  }

  /**
   * Keeps the dates and values, but changes the zone or the time at which days begin. Use it to apply
   * a daily price to the gas day of the same date: {@link resample} would blend two days' prices.
   *
   * @throws {@link SeriesError} `INVALID_OPTION` for a series finer than `Day`.
   * @example
   * ```ts
   * import { TimeSeries } from '@wellhead/series';
   *
   * const price = TimeSeries.fromRecord({ '2024-01-01': 30, '2024-01-02': 32 }, { timeZone: 'UTC' });
   * price.relabel({ dayStartsAt: '06:00' }).start; // '2024-01-01T06:00:00+00:00'
   * ```
   */
  relabel(options: RelabelOptions): TimeSeries {
    checkOptions('relabel()', options, ['timeZone', 'dayStartsAt']);
    return this.#with(relabel(this.#state, options));
  }

  /**
   * Adds a series, a quantity, a number or an array. The result is in this series' unit, and so are
   * plain numbers. Two series are aligned by instant: the result spans both, and is missing wherever
   * either is, unless `missing` is 0.
   *
   * @throws {@link SeriesError} `GRID_MISMATCH`, or `UNIT_MISMATCH` for a unit on one side only.
   * @example
   * ```ts
   * import { TimeSeries } from '@wellhead/series';
   *
   * const grid = { start: '2024-01-01', granularity: 'Hour', timeZone: 'UTC' } as const;
   * const wind = TimeSeries.from({ ...grid, unit: 'MW', values: [10] });
   * wind.add(TimeSeries.from({ ...grid, unit: 'kW', values: [500] })).at(0); // 10.5
   * ```
   */
  add(other: SeriesOperand, ...rest: AddArguments): TimeSeries {
    return this.#with(addOrSubtract(this.#state, SeriesBase.#operand(other), 'add', rest));
  }

  /** Subtracts, as {@link add} adds. The difference of two temperatures in degC is in K. */
  sub(other: SeriesOperand, ...rest: AddArguments): TimeSeries {
    return this.#with(addOrSubtract(this.#state, SeriesBase.#operand(other), 'sub', rest));
  }

  /** Multiplies, aligned as in {@link add}. Units multiply too: kWh times EUR/MWh gives EUR. */
  mul(other: SeriesOperand): TimeSeries {
    return this.#with(multiplyOrDivide(this.#state, SeriesBase.#operand(other), 'mul'));
  }

  /** Divides, as {@link mul} multiplies. The result is missing where the divisor is 0. */
  div(other: SeriesOperand): TimeSeries {
    return this.#with(multiplyOrDivide(this.#state, SeriesBase.#operand(other), 'div'));
  }

  /** Compares each period: 1 if equal and 0 if not, with no unit. Operands are as in {@link add}. */
  eq(other: SeriesOperand): TimeSeries {
    return this.#with(compare(this.#state, SeriesBase.#operand(other), 'eq'));
  }

  /** 1 where the values differ. See {@link eq}. */
  ne(other: SeriesOperand): TimeSeries {
    return this.#with(compare(this.#state, SeriesBase.#operand(other), 'ne'));
  }

  /** 1 where this is less. See {@link eq}. */
  lt(other: SeriesOperand): TimeSeries {
    return this.#with(compare(this.#state, SeriesBase.#operand(other), 'lt'));
  }

  /** 1 where this is less or equal. See {@link eq}. */
  lte(other: SeriesOperand): TimeSeries {
    return this.#with(compare(this.#state, SeriesBase.#operand(other), 'lte'));
  }

  /** 1 where this is more. See {@link eq}. */
  gt(other: SeriesOperand): TimeSeries {
    return this.#with(compare(this.#state, SeriesBase.#operand(other), 'gt'));
  }

  /** 1 where this is more or equal. See {@link eq}. */
  gte(other: SeriesOperand): TimeSeries {
    return this.#with(compare(this.#state, SeriesBase.#operand(other), 'gte'));
  }

  /** Whether periods, zone, unit, rule, coverage and values agree. `tolerance` is absolute. */
  equals(other: TimeSeries, options: { readonly tolerance?: number | undefined } = {}): boolean {
    checkOptions('equals()', options, ['tolerance']);
    return (
      other instanceof SeriesBase && areEqual(this.#state, other.#state, options.tolerance ?? 0)
    );
  }

  /** The periods that begin in [`start`, `end`). Each is a time or an index, as in {@link at}. */
  slice(start: Position = 0, end: Position = this.length): TimeSeries {
    return this.#with({ column: slice(this.#state.column, start, end) });
  }

  /** Moves all values later by a number of periods, or earlier if it is negative. */
  shift(periods: number): TimeSeries {
    return this.#with({ column: shift(this.#state.column, periods) });
  }

  /** Adds values, or a later series, after the end. Periods in between are missing. */
  append(more: SeriesOperand | null): TimeSeries {
    return this.#with(extend(this.#state, SeriesBase.#operand(more), 'append'));
  }

  /** Adds values, or an earlier series, before the start. Periods in between are missing. */
  prepend(more: SeriesOperand | null): TimeSeries {
    return this.#with(extend(this.#state, SeriesBase.#operand(more), 'prepend'));
  }

  /**
   * Merges two series into one, in this series' unit.
   *
   * @throws {@link SeriesError} `OVERLAP` where they disagree, unless `overlap` chooses.
   */
  join(other: TimeSeries, options: { readonly overlap?: Overlap | undefined } = {}): TimeSeries {
    checkOptions('join()', options, ['overlap']);
    const series = SeriesBase.#stateOf(other, 'The argument of join()');
    return this.#with(merge(this.#state, { series }, options.overlap ?? 'error', 'join()'));
  }

  /** Fills missing periods from the first fallback that has a value. The result spans all of them. */
  coalesce(...fallbacks: readonly SeriesOperand[]): TimeSeries {
    const fill = (state: SeriesState, fallback: SeriesOperand): SeriesState =>
      merge(state, SeriesBase.#operand(fallback), 'keep', 'coalesce()');
    return this.#with(fallbacks.reduce(fill, this.#state));
  }

  /**
   * Applies `mapper` to each present value. Pass `unit` if the results have another, or null for
   * none.
   */
  map(mapper: Mapper, options: ConversionOptions = {}): TimeSeries {
    checkOptions('map()', options, CONVERSION_KEYS);
    return this.#with(mapValues(this.#state, mapper, options));
  }

  /** Rounded with halves away from zero, so 1.005 gives 1.01. -1 decimals rounds to tens. */
  round(decimals = 0): TimeSeries {
    return this.#with(round(this.#state, decimals));
  }

  /**
   * The total over time. Amounts such as MWh are added up. Rates are multiplied by each period's true
   * length, so MW gives MWh and EUR/h gives EUR. Gaps add nothing: use `withCoverage` to see them, or
   * `minCoverage` to get null instead. Null if there is no data.
   *
   * @param unit - Default: the series' own for an amount, and else that unit times hours.
   * @throws {@link SeriesError} `BASIS_MISMATCH` for values that have no total, such as maxima.
   * @example
   * ```ts
   * import { TimeSeries } from '@wellhead/series';
   *
   * const grid = { start: '2024-01-01', granularity: 'ThirtyMinute', timeZone: 'UTC' } as const;
   * TimeSeries.from({ ...grid, unit: 'MW', values: [10, 20] }).total('MWh')?.value; // 15
   * ```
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

  /** Reduces the series to one value by a method such as `max`. Default: sum or mean, by its rule. */
  aggregate<WithUnit extends boolean = false, WithCoverage extends boolean = false>(
    method?: ResampleMethod,
    options: AggregateOptions<WithUnit, WithCoverage> = {},
  ): Total<WithUnit, WithCoverage> {
    checkOptions('aggregate()', options, AGGREGATE_KEYS);
    const result = aggregateSeries(this.#state, { ...SeriesBase.#unwrapWeights(options), method });
    return asTotal(result, options);
  }

  /**
   * For each period, a method over the `window` of elapsed time that ends where the period does. A
   * window with gaps, or one that begins before the series, has a coverage below 1. The results
   * overlap, so `total()` and resampling without a method refuse them.
   *
   * If the window begins inside a period, that period counts for its share of a sum or mean, and
   * fully for the other methods. The work does not grow with the window, except for `median`.
   *
   * @param window - Such as `PT6H` or `7 day`. A day is 24 hours.
   * @param method - Default: sum or mean, by the series' rule.
   * @example
   * ```ts
   * import { TimeSeries } from '@wellhead/series';
   *
   * const grid = { start: '2024-01-01', granularity: 'Hour', timeZone: 'UTC' } as const;
   * TimeSeries.from({ ...grid, unit: 'MW', values: [10, 20, 60] }).rolling('PT2H', 'mean').at(2); // 40
   * ```
   */
  rolling(window: DurationLike, method?: RollingMethod, options: CoverageOptions = {}): TimeSeries {
    checkOptions('rolling()', options, ['minCoverage']);
    return this.#with(rolling(this.#state, window, method, options.minCoverage));
  }

  /**
   * For each period, the {@link total} up to its end, so MW gives MWh. A gap adds nothing, and lowers
   * the coverage of every value from there on.
   *
   * @example
   * ```ts
   * import { TimeSeries } from '@wellhead/series';
   *
   * const grid = { start: '2024-01-01', granularity: 'ThirtyMinute', timeZone: 'UTC' } as const;
   * TimeSeries.from({ ...grid, unit: 'MW', values: [10, 20, 30] }).cumulative('MWh').at(1); // 15
   * ```
   */
  cumulative(unit?: UnitLike, options: CumulativeOptions = {}): TimeSeries {
    checkOptions('cumulative()', options, ['minCoverage', 'calendarUnits']);
    return this.#with(cumulative(this.#state, unit, options));
  }

  /**
   * One value for each hour of the day, weekday or month, by the clock of the series' zone. The mean
   * of amounts is per period of the series: for the energy of an average Monday, resample to days first.
   *
   * A repeated hour counts twice, and a gas day belongs to its date.
   *
   * @param method - Default: the mean, weighted by time.
   * @throws {@link SeriesError} `GRID_MISMATCH` if the series is coarser than the groups.
   * @example
   * ```ts
   * import type { TimeSeries } from '@wellhead/series';
   *
   * declare const price: TimeSeries;
   * for (const { key, value } of price.profile('hour')) console.log(`${key}:00`, value);
   * ```
   */
  profile(by: ProfileBy, method?: ResampleMethod, options: CoverageOptions = {}): ProfileEntry[] {
    checkOptions('profile()', options, ['minCoverage']);
    return profile(this.#state, by, method, options.minCoverage);
  }

  /** Whether any value is missing. For periods with only some data, see {@link coverage}. */
  hasMissing(): boolean {
    return this.values.includes(Number.NaN);
  }

  /** Each run of missing periods, in the series or in a range that may reach beyond it. */
  gaps(range: GapRange = {}): Gap[] {
    checkOptions('gaps()', range, ['start', 'end']);
    return findGaps(this.#state.column, range);
  }

  /** Fills missing values: all of them, those in a range, or the first `limit` of each gap. */
  fillGaps(fill: Fill, options: FillOptions = {}): TimeSeries {
    checkOptions('fillGaps()', options, ['limit', 'start', 'end']);
    return this.#with(fillGaps(this.#state, fill, options));
  }

  /** Plain data that {@link TimeSeries.fromJSON} reads back without loss. */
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
    return fromState({ ...this.#state, ...changes });
  }

  #pointAt(index: number): Point {
    return { time: timeAt(this.grid, index), value: valueAt(this.#state.column, index) };
  }

  static #operand(other: unknown): Operand {
    return other instanceof SeriesBase ? { series: other.#state } : { plain: other };
  }

  static #stateOf(series: unknown, subject: string): SeriesState {
    if (series instanceof SeriesBase) return series.#state;
    throw invalidOption(subject, series, 'Pass a TimeSeries.');
  }

  static #unwrapWeights<Options extends Weighting>({
    weightedBy,
    ...rest
  }: Options): Omit<Options, 'weightedBy'> & { weightedBy?: SeriesState } {
    if (weightedBy === undefined) return rest;
    return { ...rest, weightedBy: SeriesBase.#stateOf(weightedBy, 'weightedBy') };
  }
}

/** `value instanceof TimeSeries`, for code that is part of the client. */
export function isSeries(value: unknown): value is TimeSeries {
  return value instanceof SeriesBase;
}

/** `TimeSeries.from` for values, for code that is part of the client. */
export function seriesFrom(init: TimeSeriesInit): TimeSeries {
  return fromState(buildFromValues(init));
}

/**
 * Wraps `values` in a series without copying or checking them. They must be finite or NaN, and must
 * not change while the series is in use.
 */
export function uncheckedSeries(grid: Grid, values: Float64Array, unit?: UnitLike): TimeSeries {
  return fromState({ ...readDescription({ unit }), column: { grid, values, coverage: null } });
}

/** Refuses a forgotten argument, which `to()` would silently read as "leave unchanged". */
function required<Value>(method: string, wanted: string, value: Value): Value {
  if (value !== undefined && value !== null) return value;
  throw new SeriesError('INVALID_OPTION', `${method} was given ${show(value)}. Pass ${wanted}.`);
}
