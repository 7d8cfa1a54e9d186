export { extractOffers, OFFER_FIELDS, type OfferExtract } from './extract.js';
export type { GmeListing } from './listing.js';
export {
  type GmeOperator,
  type GmeUnit,
  type OperatorSearch,
  readOperators,
  readUnits,
  type UnitSearch,
} from './names.js';
export type { PublicOffer } from './offer.js';
export {
  deleteUnitConfiguration,
  type GenerationTypeMapping,
  readUnitConfiguration,
  readUnitConfigurations,
  type UnitConfiguration,
  upsertUnitConfiguration,
} from './unit-configuration.js';
export {
  OFFER_DATUM_FIELDS,
  OFFER_GROUP_FIELDS,
  type OfferDatum,
  type OfferGroup,
  type OfferUpsert,
  upsertOffers,
} from './upsert-offers.js';
