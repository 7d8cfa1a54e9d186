export {
  ApiError,
  type ApiErrorCode,
  type CallOptions,
  type CircuitBreakerOptions,
  CircuitOpenError,
  type ClientConfig,
  type ClientOptions,
  ConflictError,
  type CurveKey,
  ForbiddenError,
  HttpClient,
  InvalidResponseError,
  isApiError,
  NetworkError,
  NotFoundError,
  type OAuthOptions,
  type Problem,
  type Progress,
  type RequestEvent,
  type RequestSummary,
  type ResponseEvent,
  type RetryEvent,
  type RetryOptions,
  ServerError,
  TimeoutError,
  UnsupportedError,
  ValidationError,
  type Warning,
  type WarningCode,
  WarningError,
} from '@wellhead/http';
export {
  type ActualRow,
  type AuctionRow,
  AuctionSide,
  type BidAskRow,
  BlockType,
  type Gate,
  type MarketAssessmentRow,
  RelativeInterval,
  type VersionedRow,
  type WireRequest,
} from '@wellhead/protocol';
export { AggregationRule, Granularity } from '@wellhead/series';
export { CommonUnitOfMeasure, type UnitLike } from '@wellhead/units';
export type { CalendarDate, Instant, Period, VersionTime } from './builders/arguments.js';
export type { BidAskQuery, MarketAssessmentQuery } from './builders/product-query.js';
export type { AuctionQuery } from './builders/query.js';
export type { ActualQuery } from './builders/series-query.js';
export type { VersionedQuery } from './builders/versioned-query.js';
export { QueryService } from './query-service.js';
export type { ProductSeries } from './quotes/product-series.js';
export type { CurveSeries } from './series/read-series.js';
