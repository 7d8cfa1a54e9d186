import * as z from 'zod/mini';
import type { Schema } from '../codec/schema.js';
import { formatted, listOf, numberedEnum, productName } from '../codec/values.js';
import { named } from '../codec/wire-form.js';
import { wireObject } from '../codec/wire-object.js';
import type { BidAskValue, MarketAssessmentValue } from '../data/quotes.js';
import { curveType } from '../registry/market-data.js';
import { type ScheduleDefinition, scheduleDefinition } from './schedule.js';
import { ruleType } from './status.js';

const PRECISIONS = ['Year', 'Month', 'Day', 'Hour', 'Minute', 'Second'] as const;
/** What a check's time is rounded down to, before periods are added to it. */
export type Precision = (typeof PRECISIONS)[number];

/** When data is due. */
export interface ScheduleConfig {
  readonly scheduleDefinition: ScheduleDefinition;
  /** Data that arrives more than this after it was due is late. An ISO period such as `PT2H`. */
  readonly maxDelay: string;
}

/** Which data is due at each time of the schedule: `P-1D` to `P0D` by `Day` is yesterday's. */
export interface RecordValidationConfig {
  /** ISO periods from the time of the check. The end is excluded. */
  readonly recordRangeFrom: string;
  readonly recordRangeTo: string;
  readonly precision?: Precision;
}

/** A value strictly outside the bounds is an outlier. They are in the curve's unit. */
export interface AbsoluteBoundModel {
  readonly model: 'AbsoluteBound';
  readonly lowerBound: number;
  readonly upperBound: number;
}

/** A value further from another curve's than the tolerance is an outlier. */
export interface RefCurveModel {
  readonly model: 'RefCurve';
  readonly referenceMarketDataId: number;
  /** A share of the reference's value: 0.1 is 10%. */
  readonly tolerancePerc: number;
}

/** Which parts of an assessment or bid/ask curve a rule checks. */
export interface QuoteSelection {
  readonly marketDataType: 'MarketAssessment' | 'BidAsk';
  /** Absolute or relative, such as `Feb-25` or `M+1`. An outlier rule with none checks all. */
  readonly products?: readonly string[];
  /** With none, a completeness rule asks for any one field, and an outlier rule checks all. */
  readonly fieldsToBeValidated?: readonly (
    | Capitalize<keyof MarketAssessmentValue | keyof BidAskValue>
    | 'Unspecified'
  )[];
}

/** When the version that holds the data is dated, relative to the time of the check. */
export interface VersionTolerance {
  readonly marketDataType: 'VersionedTimeSerie';
  /** ISO periods. The end is excluded, but two equal periods name exactly one version. */
  readonly versionToleranceFrom: string;
  readonly versionToleranceTo: string;
  readonly versionPrecision?: Precision;
}

/** A rule that finds missing and late points. */
export type CompletenessConfiguration = {
  readonly type: 'CompletenessAndFreshness';
  readonly scheduleConfig: ScheduleConfig;
  readonly recordValidationConfig: RecordValidationConfig;
} & (
  | { readonly marketDataType: 'ActualTimeSerie' }
  | VersionTolerance
  | (QuoteSelection & { readonly products: readonly string[] })
);

/** A rule that finds outlying points. With no `marketDataType` it fits actual and versioned curves. */
export type OutlierConfiguration = { readonly type: 'Outlier' } & (
  | {
      readonly marketDataType?: 'ActualTimeSerie' | 'VersionedTimeSerie';
      readonly model: AbsoluteBoundModel | RefCurveModel;
    }
  | (QuoteSelection & { readonly model: AbsoluteBoundModel })
);

/** What a data quality rule checks. */
export type RuleConfiguration = CompletenessConfiguration | OutlierConfiguration;

const period = formatted('period');
const precision = z.optional(numberedEnum('Precision', PRECISIONS));
const optionalNumber = z.optional(z.number());

// One object has the fields of all variants. The server checks which belong together, so that clients stay small.
export const ruleConfiguration = named(
  'RuleConfiguration',
  wireObject<Record<string, unknown>>(() => ({
    type: ruleType,
    marketDataType: z.optional(curveType),
    scheduleConfig: z.optional(
      wireObject<ScheduleConfig>(() => ({ scheduleDefinition, maxDelay: period })),
    ),
    recordValidationConfig: z.optional(
      wireObject<RecordValidationConfig>(() => ({
        recordRangeFrom: period,
        recordRangeTo: period,
        precision,
      })),
    ),
    versionToleranceFrom: z.optional(period),
    versionToleranceTo: z.optional(period),
    versionPrecision: precision,
    model: z.optional(
      wireObject<Record<string, unknown>>(() => ({
        model: z.enum(['AbsoluteBound', 'RefCurve']),
        lowerBound: optionalNumber,
        upperBound: optionalNumber,
        referenceMarketDataId: z.optional(z.int()),
        tolerancePerc: optionalNumber,
      })),
    ),
    products: z.optional(listOf(productName)),
    fieldsToBeValidated: z.optional(listOf(z.string())),
  })),
) as Schema<unknown> as Schema<RuleConfiguration>;
