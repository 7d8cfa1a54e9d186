export { checkConversion } from './conversion.js';
export {
  type CustomFilter,
  type CustomFilterInput,
  createFilter,
  readFilter,
  readFilters,
  removeFilter,
  updateFilter,
} from './custom-filter.js';
export { type DerivedCfg, findDerivedUpdateFault } from './derived.js';
export {
  deleteMarketData,
  findEntryFault,
  type MarketData,
  type MarketDataInput,
  readMarketDataById,
  readMarketDataByName,
  registerMarketData,
  updateDerivedConfiguration,
  updateMarketData,
} from './market-data.js';
export type { MarketDataIdentifier } from './names.js';
export { type Operation, type Operations, performOperations } from './operations.js';
export type { Page, Paging } from './page.js';
export {
  type Facet,
  type Search,
  type SearchResults,
  type SearchSort,
  type SortField,
  searchFacet,
} from './search.js';
export type { Tags } from './tags.js';
export {
  deleteTimeTransform,
  readTimeTransform,
  readTimeTransforms,
  registerTimeTransform,
  type TimeTransform,
  type TimeTransformInput,
  type TimeTransformListing,
  updateTimeTransform,
} from './time-transform.js';
