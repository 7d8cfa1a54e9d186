export type { Params } from './codec/params.js';
export { isRecord } from './codec/schema.js';
export { toWireUnit, WIRE_UNITS } from './codec/wire-unit.js';
export type { Endpoint, Method, ReceivedRequest, Route, WireRequest } from './endpoint.js';
export { AGGREGATION_RULES, ARTESIAN_GRANULARITIES, MarketDataType, UpsertMode } from './enums.js';
export { decodeProblem, PROBLEM_TYPE, type Problem } from './problem.js';
export { ProtocolError, quote } from './protocol-error.js';
export { type ActualQuerySpec, actualQuery } from './query/actual-query.js';
export {
  type ActualRow,
  type CurveLabel,
  decodeActualRow,
  encodeSeriesRows,
  type SeriesResult,
  WELLHEAD_JSON,
} from './query/series-rows.js';
export type { QueryWindow } from './query/window.js';
export { type ConversionAnswer, checkConversion } from './registry/conversion.js';
export {
  type MarketData,
  type MarketDataInput,
  readMarketDataById,
  readMarketDataByName,
  registerMarketData,
  type Tags,
} from './registry/market-data.js';
export type { MarketDataIdentifier } from './registry/names.js';
export type { UpsertRow } from './registry/rows.js';
export {
  type Facet,
  type Search,
  type SearchResults,
  type SearchSort,
  type SortField,
  searchFacet,
} from './registry/search.js';
export { type Upsert, upsertData } from './registry/upsert.js';
