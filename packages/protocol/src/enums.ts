import { AggregationRule, Granularity } from '@wellhead/series';

/** What a curve holds. The spelling is Artesian's, and the order is that of their numbers on the wire. */
export const MarketDataType = {
  ActualTimeSerie: 'ActualTimeSerie',
  VersionedTimeSerie: 'VersionedTimeSerie',
  MarketAssessment: 'MarketAssessment',
  Auction: 'Auction',
  BidAsk: 'BidAsk',
} as const;
export type MarketDataType = keyof typeof MarketDataType;

/** `Merge` keeps the stored values that a write leaves out. `Replace` drops them from the version, or from the
 * products at each time written. For actual series the two are the same. */
export const UpsertMode = { Merge: 'Merge', Replace: 'Replace' } as const;
export type UpsertMode = keyof typeof UpsertMode;

/** How a derived curve gets its values. In the order of their numbers on the wire. */
export const DerivedAlgorithm = {
  MUV: 'MUV',
  Sum: 'Sum',
  Coalesce: 'Coalesce',
  Transform: 'Transform',
} as const;
export type DerivedAlgorithm = keyof typeof DerivedAlgorithm;

/** What an operation changes. In the order of their numbers on the wire, which start at 1. */
export const OperationType = {
  EnableTag: 'EnableTag',
  DisableTag: 'DisableTag',
  UpdateAggregationRule: 'UpdateAggregationRule',
  UpdateTimeTransformID: 'UpdateTimeTransformID',
  UpdateOriginalTimeZone: 'UpdateOriginalTimeZone',
  UpdateProviderDescription: 'UpdateProviderDescription',
  UpdateUnitOfMeasure: 'UpdateUnitOfMeasure',
} as const;
export type OperationType = keyof typeof OperationType;

/** The granularities that Artesian has, in the order of their numbers on the wire. */
export const ARTESIAN_GRANULARITIES: readonly Granularity[] = [
  Granularity.Hour,
  Granularity.Day,
  Granularity.Week,
  Granularity.Month,
  Granularity.Quarter,
  Granularity.Year,
  Granularity.TenMinute,
  Granularity.FifteenMinute,
  Granularity.Minute,
  Granularity.ThirtyMinute,
];

/** The aggregation rules, in the order of their numbers on the wire. */
export const AGGREGATION_RULES: readonly AggregationRule[] = [
  AggregationRule.Undefined,
  AggregationRule.SumAndDivide,
  AggregationRule.AverageAndReplicate,
];
