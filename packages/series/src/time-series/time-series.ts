import { type Unit, type UnitLike, unit } from '@wellhead/units';
import type { Granularity } from '../calendar/granularity.js';
import type { Grid } from '../calendar/grid.js';
import { Zone } from '../calendar/zone.js';
import {
  type DefinedRule,
  readRule,
  ruleAfterConversion,
  ruleFor,
} from '../resample/aggregation-rule.js';
import type { Column } from '../resample/column.js';
import { NO_CONVERSION, planConversion } from '../resample/conversion.js';
import { resample } from '../resample/kernel.js';
import { periodsOver } from '../resample/placement.js';
import { reducerFor } from '../resample/reducers.js';
import { SeriesError } from '../series-error.js';
import { readJson, type TimeSeriesJSON, writeJson } from './json.js';
import { type Metadata, readMetadata } from './metadata.js';
import {
  CONVERSION_KEYS,
  type ConversionOptions,
  checkOptions,
  initKeys,
  type TimeSeriesInit,
  TO_KEYS,
  type ToOptions,
} from './options.js';
import type { Parts } from './parts.js';
import { checkGrid, checkYears, readGrid } from './read-grid.js';
import { checkLength, readCoverage, readValues } from './read-values.js';

/** One period of a series. */
export interface Point {
  /** Its first instant, as ISO text with the zone's offset. */
  readonly time: string;
  /** Null if missing. */
  readonly value: number | null;
}

/**
 * An immutable run of values on a regular grid. Each belongs to [its time, the next time).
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
export class TimeSeries {
  /** The periods: `values[i]` belongs to period `i`. */
  readonly grid: Grid;
  /** NaN is missing. This is the series' own memory: read it, and copy it to change it. */
  readonly values: Float64Array;
  /** Null if the series has none. */
  readonly unit: Unit | null;
  /** How the series is resampled unless told otherwise. Never `Undefined`. */
  readonly rule: DefinedRule;
  readonly name: string | null;
  readonly description: string | null;
  readonly attributes: Metadata['attributes'];
  readonly dataType: Metadata['dataType'];
  readonly structure: Metadata['structure'];
  readonly #column: Column;
  readonly #parts: Parts;

  private constructor(parts: Parts) {
    const { column, unit: valueUnit, rule, metadata } = parts;
    this.#parts = parts;
    this.name = metadata.name;
    this.description = metadata.description;
    this.attributes = metadata.attributes;
    this.dataType = metadata.dataType;
    this.structure = metadata.structure;
    this.grid = column.grid;
    this.values = column.values;
    this.unit = valueUnit;
    this.rule = rule;
    this.#column = column;
    Object.freeze(this);
  }

  /**
   * A series of consecutive values.
   *
   * @throws {@link SeriesError} for a bad start, zone, granularity, rule or value.
   * @throws `UnitError` for an unknown unit.
   */
  static from(init: TimeSeriesInit): TimeSeries {
    checkOptions('TimeSeries.from()', init, initKeys(init));
    const valueUnit = readUnit(init.unit);
    const rule = readRule(init.rule) ?? ruleFor(valueUnit);
    const values = readValues(init.values);
    const coverage = readCoverage(init.coverage, values);
    const grid = readGrid(init, values.length);
    return new TimeSeries({
      column: { grid, values, coverage },
      unit: valueUnit,
      rule,
      metadata: readMetadata(init),
    });
  }

  static fromJSON(json: unknown): TimeSeries {
    return new TimeSeries(readJson(json));
  }

  toJSON(): TimeSeriesJSON {
    return writeJson(this.#parts);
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
    return this.#timeAt(0);
  }

  /** The instant at which the last period ends, which is not part of the series. */
  get end(): string {
    return this.#timeAt(this.length);
  }

  /** For each period, the share of its time that has data: 0 if missing, 1 if complete. */
  coverage(): Float64Array {
    const { values, coverage } = this.#column;
    return values.map((value, index) => (Number.isNaN(value) ? 0 : (coverage?.[index] ?? 1)));
  }

  /** Every period, in order. */
  toPoints(): Point[] {
    return Array.from(this.values, (value, index) => ({
      time: this.#timeAt(index),
      value: Number.isNaN(value) ? null : value,
    }));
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
    const {
      granularity = this.granularity,
      timeZone = this.timeZone,
      dayStartsAt = this.grid.dayStartsAt,
      yearStartsIn = this.grid.yearStartsIn,
    } = options;
    const wanted = { granularity, zone: Zone.of(timeZone), dayStartsAt, yearStartsIn };
    const { grid, length } = periodsOver(this.#column, wanted);
    return this.onto(grid, length, { unit: options.unit, rule: options.rule });
  }

  /**
   * Like {@link to}, but onto exactly the first `length` periods of `grid`. What lies outside
   * them is left out, and periods that the series does not reach are missing.
   */
  onto(grid: Grid, length: number, options: ConversionOptions = {}): TimeSeries {
    checkGrid(grid);
    checkLength(length);
    checkYears(grid, length);
    checkOptions('onto()', options, CONVERSION_KEYS);
    const from = this.unit;
    const to = readUnit(options.unit) ?? from;
    if (from === null && to !== null) {
      throw new SeriesError(
        'MISSING_UNIT',
        `Cannot convert to ${to}: the series has no unit. Give it one in TimeSeries.from().`,
      );
    }
    const conversion = from && to ? planConversion(this.#column, from, to) : NO_CONVERSION;
    const rule =
      readRule(options.rule) ?? (from && to ? ruleAfterConversion(from, to, this.rule) : this.rule);
    const column = resample(this.#column, { grid, length, conversion, reducer: reducerFor(rule) });
    return new TimeSeries({ ...this.#parts, column, unit: to, rule });
  }

  #timeAt(index: number): string {
    return this.grid.zone.format(this.grid.edge(index));
  }
}

function readUnit(given: UnitLike | null | undefined): Unit | null {
  return given === undefined || given === null ? null : unit(given);
}
