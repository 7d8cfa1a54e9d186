export {
  type ConversionAnswer,
  type Facet,
  type MarketData,
  type MarketDataIdentifier,
  MarketDataType,
  type Search,
  type SearchResults,
  type SearchSort,
  type Tags,
  type Upsert,
  UpsertMode,
  type UpsertRow,
} from '@wellhead/protocol';
export { MarketDataService, type Registration } from './market-data-service.js';
