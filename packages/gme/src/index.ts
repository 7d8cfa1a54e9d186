export * from '@wellhead/http';
export {
  BAType,
  GenerationType,
  type GenerationTypeMapping,
  type GmeOperator,
  type GmeUnit,
  Market,
  type OfferDatum,
  type OfferGroup,
  OfferKind,
  type OfferUpsert,
  type OperatorSearch,
  type Page,
  type PublicOffer,
  Purpose,
  Scope,
  Status,
  type UnitConfiguration,
  type UnitSearch,
  UnitType,
  type WireRequest,
  Zone,
} from '@wellhead/protocol';
export { GMEPublicOfferService } from './gme-public-offer-service.js';
export type { PublicOfferQuery } from './public-offer-query.js';
