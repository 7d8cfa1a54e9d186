export { type ConversionAnswer, checkConversion } from './conversion.js';
export {
  type MarketData,
  type MarketDataInput,
  readMarketDataById,
  readMarketDataByName,
  registerMarketData,
  type Tags,
} from './market-data.js';
export type { MarketDataIdentifier } from './names.js';
export {
  type Facet,
  type Search,
  type SearchResults,
  type SearchSort,
  type SortField,
  searchFacet,
} from './search.js';
