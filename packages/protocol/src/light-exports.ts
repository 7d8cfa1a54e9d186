export { isRecord } from './codec/value-checks.js';
export type { Params } from './codec/url.js';
export { AuctionSide, BlockType } from './data/quotes.js';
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
export { findFieldsFault } from './known-fields.js';
export { decodeProblem, PROBLEM_TYPE, type Problem } from './problem.js';
export { ProtocolError, quote } from './protocol-error.js';
export { nameOfStarts, startsOfName } from './transforms/starts-name.js';
