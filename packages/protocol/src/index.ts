export {
  type ApiKey,
  type ApiKeyInput,
  createApiKey,
  deleteApiKey,
  readApiKeyById,
  readApiKeyByKey,
  readApiKeys,
} from './access/api-keys.js';
export {
  type AuthGroup,
  type AuthGroupInput,
  createAuthGroup,
  readAuthGroup,
  readAuthGroups,
  readUserPrincipals,
  removeAuthGroup,
  type UserPrincipal,
  updateAuthGroup,
} from './access/groups.js';
export {
  type AclPath,
  type AuthorizationPath,
  addRoles,
  getRoles,
  type Principal,
  type PrincipalRole,
  type RoleSearch,
  readRolesByPath,
  removeRoles,
  upsertRoles,
} from './access/roles.js';
export type {
  BatchColumn,
  BatchHeader,
  BatchRecords,
  BatchResult,
  BatchSeriesResult,
  BatchValues,
} from './batch/batch.js';
export {
  type BatchCommit,
  commitBatch,
  discardBatch,
  stageBatchPart,
} from './batch/endpoints.js';
export { fitSeries } from './batch/fit-series.js';
export { firstPartialPeriod, hasPlainDates, upsertRowsOf } from './batch/stored-form.js';
export { isRecord } from './codec/records.js';
export type { Params } from './codec/url.js';
export { WIRE_UNITS } from './codec/wire-unit.js';
export {
  advanceClock,
  setClock,
  setStrict,
} from './control/controls.js';
export { addFault, type FaultSpec } from './control/fault.js';
export { registerWithId } from './control/register-with-id.js';
export { type LoggedRequest, readRequestLog } from './control/request-log.js';
export {
  type CheckedFixture,
  decodeSeedCurve,
  type Fixture,
  type SeedCurve,
} from './control/seed.js';
export { type CurveRange, type CurveRangeQuery, readCurveRange } from './data/curve-range.js';
export { type DeleteData, deleteData } from './data/delete.js';
export {
  deleteOverride,
  type OverrideUpsert,
  upsertOverride,
} from './data/override.js';
export {
  type OverrideEntry,
  OverrideKind,
  type OverrideQuery,
  readOverrideMetadata,
} from './data/override-entries.js';
export {
  ASSESSMENT_FIELDS,
  type AuctionBids,
  type AuctionLevel,
  AuctionSide,
  BID_ASK_FIELDS,
  type BidAskValue,
  BlockType,
  type MarketAssessmentValue,
} from './data/quotes.js';
export {
  type Upsert,
  type UpsertAuction,
  type UpsertProducts,
  type UpsertRow,
  upsertData,
} from './data/upsert.js';
export type { Endpoint, Method, ReceivedRequest, Route, WireRequest } from './endpoint.js';
export {
  AGGREGATION_RULES,
  ARTESIAN_GRANULARITIES,
  DerivedAlgorithm,
  MarketDataType,
  OperationType,
  UpsertMode,
} from './enums.js';
export {
  BAType,
  GenerationType,
  Market,
  OfferKind,
  Purpose,
  Scope,
  Status,
  UnitType,
  Zone,
} from './gme/enums.js';
export { extractOffers, OFFER_FIELDS, type OfferExtract } from './gme/extract.js';
export type { GmeListing } from './gme/listing.js';
export {
  type GmeOperator,
  type GmeUnit,
  type OperatorSearch,
  readOperators,
  readUnits,
  type UnitSearch,
} from './gme/names.js';
export type { PublicOffer } from './gme/offer.js';
export {
  deleteUnitConfiguration,
  type GenerationTypeMapping,
  readUnitConfiguration,
  readUnitConfigurations,
  type UnitConfiguration,
  upsertUnitConfiguration,
} from './gme/unit-configuration.js';
export {
  OFFER_DATUM_FIELDS,
  OFFER_GROUP_FIELDS,
  type OfferDatum,
  type OfferGroup,
  type OfferUpsert,
  upsertOffers,
} from './gme/upsert-offers.js';
export {
  type PruneOutcome,
  type Pruning,
  pruneHistory,
  type RecordUpdate,
  type RecordUpdates,
  type RevisionUpdate,
  type UpdateOutcome,
  updateRecords,
} from './history/changes.js';
export {
  type CurveRevision,
  type CurvesQuery,
  type HistoryEntry,
  type HistoryQuery,
  type Revision,
  type RevisionQuery,
  readFlat,
  readHistory,
  readOverlapping,
  type WithValueId,
} from './history/reads.js';
export { findFieldsFault } from './known-fields.js';
export { WELLHEAD_JSON } from './media-types.js';
export { decodeProblem, PROBLEM_TYPE, type Problem } from './problem.js';
export { ProtocolError, quote } from './protocol-error.js';
export {
  type AlertAssignment,
  type AlertAssignmentInput,
  type AlertAssignmentListing,
  createAlertAssignment,
  deleteAlertAssignment,
  readAlertAssignment,
  readAlertAssignments,
} from './quality/alert-assignments.js';
export {
  type AlertEventListing,
  type AlertEvents,
  createAlert,
  deleteAlert,
  type MailNotification,
  type QualityAlert,
  type QualityAlertInput,
  type QualityAlertListing,
  readAlert,
  readAlertLastEvents,
  readAlertRunEvents,
  readAlertSchedule,
  readAlerts,
  type TriggerConfig,
  updateAlert,
} from './quality/alerts.js';
export {
  createQualityAssignment,
  deleteQualityAssignment,
  type Lookback,
  type QualityAssignment,
  type QualityAssignmentInput,
  type QualityAssignmentListing,
  type QualityEvent,
  readQualityAssignment,
  readQualityAssignments,
  readQualityEvents,
  resetQualityAssignment,
} from './quality/assignments.js';
export {
  type CheckExtract,
  type CheckRow,
  extractActualChecks,
  extractAssessmentChecks,
  extractBidAskChecks,
  extractVersionedChecks,
  type QuoteCheckExtract,
  type VersionedCheckExtract,
} from './quality/extracts.js';
export type { SortedPaging, WithMarketData } from './quality/listing.js';
export type {
  AbsoluteBoundModel,
  CompletenessConfiguration,
  OutlierConfiguration,
  Precision,
  QuoteSelection,
  RecordValidationConfig,
  RefCurveModel,
  RuleConfiguration,
  ScheduleConfig,
  VersionTolerance,
} from './quality/rule-configuration.js';
export {
  createQualityRule,
  deleteQualityRule,
  type QualityRule,
  type QualityRuleInput,
  type QualityRuleListing,
  readQualityRule,
  readQualityRules,
  updateQualityRule,
} from './quality/rules.js';
export type { ScheduleDefinition } from './quality/schedule.js';
export { CheckStatus, type QualityStatus, RuleType } from './quality/status.js';
export {
  type CheckSummary,
  type CheckSummaryListing,
  type CurveStatus,
  type CurveStatusListing,
  type RuleStatus,
  type RuleStatusListing,
  readCheckSummaries,
  readCurveStatuses,
  readRuleStatuses,
} from './quality/summaries.js';
export type { Filler } from './query/filler.js';
export type { ForecastSelector, Gate } from './query/forecast-selector.js';
export { type PeriodParts, parsePeriod } from './query/period.js';
export type {
  ActualQuerySpec,
  AssessmentQuerySpec,
  AuctionQuerySpec,
  BidAskQuerySpec,
  ForecastQuerySpec,
  ProductQuerySpec,
  QuerySpec,
  VersionedQuerySpec,
} from './query/query-specs.js';
export { assessmentQuery, auctionQuery, bidAskQuery } from './query/quote-queries.js';
export {
  type AuctionRow,
  type BidAskRow,
  decodeAssessmentRow,
  decodeAuctionRow,
  decodeBidAskRow,
  encodeAssessmentRow,
  encodeAuctionRow,
  encodeBidAskRow,
  type MarketAssessmentRow,
} from './query/quote-rows.js';
export {
  actualQuery,
  checkQueryUnit,
  forecastQuery,
  versionedQuery,
} from './query/series-queries.js';
export {
  type ActualRow,
  type CurveLabel,
  decodeActualRow,
  decodeVersionedRow,
  encodeSeriesRows,
  type SeriesResult,
  type VersionedRow,
} from './query/series-rows.js';
export type { VersionSelector } from './query/version-selector.js';
export { type QueryWindow, RelativeInterval, type TimeRange } from './query/window.js';
export { checkConversion } from './registry/conversion.js';
export {
  type CustomFilter,
  type CustomFilterInput,
  createFilter,
  readFilter,
  readFilters,
  updateFilter,
} from './registry/custom-filter.js';
export { type DerivedCfg, findDerivedUpdateFault } from './registry/derived.js';
export type { Enrichment } from './registry/enrichment.js';
export {
  type CurveSummary,
  deleteMarketData,
  findEntryFault,
  type MarketData,
  type MarketDataInput,
  readMarketDataById,
  readMarketDataByName,
  registerMarketData,
  updateDerivedConfiguration,
  updateMarketData,
} from './registry/market-data.js';
export type { CurveKey, MarketDataIdentifier } from './registry/names.js';
export { type Operation, type Operations, performOperations } from './registry/operations.js';
export type { Page, Paging } from './registry/page.js';
export { removeFilter } from './registry/remove-filter.js';
export {
  type Facet,
  type Search,
  type SearchResults,
  type SearchSort,
  type SortField,
  searchFacet,
} from './registry/search.js';
export type { Tags } from './registry/tags.js';
export {
  deleteTimeTransform,
  readTimeTransform,
  readTimeTransforms,
  registerTimeTransform,
  type TimeTransform,
  type TimeTransformInput,
  type TimeTransformListing,
  updateTimeTransform,
} from './registry/time-transform.js';
export {
  type DerivedTransformQueryValidation,
  type DerivedTransformQueryValidationResponse,
  derivedTransformQueryValidation,
  type TimeSerieData,
} from './registry/transform-validation.js';
