import type { UnitLike } from '@wellhead/units';
import type { Basis } from '../basis/basis.js';
import type { GranularityLike } from '../calendar/granularity.js';
import type { Grid } from '../calendar/grid.js';
import type { CoverageOption } from '../covered.js';
import type { AggregationRule } from '../resample/aggregation-rule.js';
import type { OntoOptions as KernelOptions } from '../resample/reduce.js';
import { METADATA_KEYS, type MetadataInit } from './metadata.js';
import type { TimeLike } from './read-instant.js';
import type { TimeSeries } from './time-series.js';

interface CalendarOptions {
  /**
   * The local time at which `Day` and coarser periods begin: `'06:00'` for a gas day, or `'-01:00'`
   * for a British power day, which begins at 23:00 on the day before its date.
   */
  readonly dayStartsAt?: string | undefined;
  /** The month, 1 to 12, in which years and their first quarter begin. */
  readonly yearStartsIn?: number | undefined;
}

interface GridChoice extends CalendarOptions {
  /** A name, or an ISO duration such as `PT15M`. */
  readonly granularity?: GranularityLike | undefined;
  /** An IANA name. */
  readonly timeZone?: string | undefined;
}

/** Where a series lies. Days begin at midnight and years in January unless it says otherwise. */
export interface Placement extends CalendarOptions {
  /**
   * The start of the first period: ISO text or a luxon `DateTime`. Text with no offset is read in
   * `timeZone`, and a date alone means the period that begins on it.
   */
  readonly start: TimeLike;
  /** A name, or an ISO duration such as `PT15M`. */
  readonly granularity: GranularityLike;
  /** An IANA name, such as `Europe/Berlin` or `UTC`. */
  readonly timeZone: string;
}

/** What the values of a series mean. */
export interface Description extends MetadataInit {
  /** Default: none. */
  readonly unit?: UnitLike | null | undefined;
  /** Default, also for `Undefined`: `ruleFor(unit)`. */
  readonly rule?: AggregationRule | null | undefined;
  /** What the values stand for, such as `{ shapes: ['peak'] }`. Default: their whole period. */
  readonly basis?: Basis | null | undefined;
}

interface Content extends Description {
  /** One for each consecutive period; null or NaN is missing. They are copied. */
  readonly values: ArrayLike<number | null>;
  /** For each value, the share of its period that has data: above 0 and up to 1. Default 1. */
  readonly coverage?: ArrayLike<number> | null | undefined;
}

/** What `TimeSeries.from` takes: the values, and either where they start or a ready grid. */
export type TimeSeriesInit = Content & (Placement | { readonly grid: Grid });

/** What goes with points. Granularity and zone are inferred if left out. */
export interface PointsOptions extends Description, GridChoice {}

/** The periods from `start` up to, but not including, `end`; or `length` periods. */
export type Range = Placement &
  (
    | { readonly end: TimeLike; readonly length?: undefined }
    | { readonly length: number; readonly end?: undefined }
  );

/** What `TimeSeries.missing` takes, and with a `value`, `TimeSeries.constant`. */
export type RangeInit = Range & Description;

/** The unit and rule of a result. */
export interface ConversionOptions {
  /** Default: the series' own. */
  readonly unit?: UnitLike | null | undefined;
  /** Default, also for `Undefined`: the series' own, chosen anew if the dimension changes. */
  readonly rule?: AggregationRule | null | undefined;
}

/** Which points of a period count, and how much. */
export interface Weighting extends Pick<KernelOptions, 'minCoverage' | 'shape'> {
  /** Volumes, as power or energy on the same or a finer grid, by which to weigh a mean. */
  readonly weightedBy?: TimeSeries | undefined;
}

/** What `sum`, `mean` and `aggregate` take. */
export interface AggregateOptions<
  WithUnit extends boolean = boolean,
  WithCoverage extends boolean = false,
> extends Weighting,
    CoverageOption<WithCoverage> {
  /** Gives a `Quantity` instead of a number. Default false. */
  readonly withUnit?: WithUnit | undefined;
}

/** What `TimeSeries.total` takes. */
export interface TotalOptions<WithCoverage extends boolean = false>
  extends Pick<KernelOptions, 'minCoverage' | 'shape' | 'calendarUnits'>,
    CoverageOption<WithCoverage> {}

/** What `TimeSeries.onto` takes. */
export interface OntoOptions
  extends ConversionOptions,
    Weighting,
    Pick<KernelOptions, 'method' | 'calendarUnits'> {}

/** What `TimeSeries.to` takes. Whatever is left out stays as it is. */
export interface ToOptions extends OntoOptions, GridChoice {}

export const GRID_KEYS = ['granularity', 'timeZone', 'dayStartsAt', 'yearStartsIn'];
const WEIGHTING_KEYS = ['minCoverage', 'weightedBy', 'shape'];
export const CONVERSION_KEYS = ['unit', 'rule'];
export const AGGREGATE_KEYS = [...WEIGHTING_KEYS, 'withUnit', 'withCoverage'];
export const TOTAL_KEYS = ['minCoverage', 'shape', 'calendarUnits', 'withCoverage'];
export const ONTO_KEYS = [...CONVERSION_KEYS, 'method', ...WEIGHTING_KEYS, 'calendarUnits'];
export const TO_KEYS = [...ONTO_KEYS, ...GRID_KEYS];
export const RESAMPLE_KEYS = TO_KEYS.filter((key) => key !== 'granularity');
export const POINTS_KEYS = [...GRID_KEYS, ...CONVERSION_KEYS, ...METADATA_KEYS, 'basis'];
export const RANGE_KEYS = ['start', 'end', 'length', ...POINTS_KEYS];
const CONTENT_KEYS = ['values', ...CONVERSION_KEYS, 'coverage', ...METADATA_KEYS, 'basis'];

/** The keys that go together in `init`: a ready grid leaves no room for a start or a zone. */
export function initKeys(init: TimeSeriesInit): string[] {
  return [
    ...(Object(init).grid === undefined ? ['start', ...GRID_KEYS] : ['grid']),
    ...CONTENT_KEYS,
  ];
}
