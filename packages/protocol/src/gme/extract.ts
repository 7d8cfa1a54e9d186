import * as z from 'zod/mini';
import { listParam, textParam } from '../codec/params.js';
import type { Schema } from '../codec/schema.js';
import { date } from '../codec/values.js';
import { wireParams } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { type Page, pageOf } from '../registry/page.js';
import {
  BAType,
  GenerationType,
  type Market,
  Purpose,
  Scope,
  Status,
  UnitType,
  Zone,
} from './enums.js';
import { GME, type GmeListing, gmeName, listingFields, oneOrMore } from './listing.js';
import { market, offerFields, type PublicOffer, publicOffer } from './offer.js';

/** The offers of one day. An offer must have one of the values of every list given. */
export interface OfferExtract extends GmeListing {
  readonly date: string;
  readonly purpose: Purpose;
  readonly status: Status;
  readonly operators?: readonly string[];
  readonly unit?: readonly string[];
  readonly market?: readonly Market[];
  readonly scope?: readonly Scope[];
  readonly baType?: readonly BAType[];
  readonly zone?: readonly Zone[];
  readonly unitType?: readonly UnitType[];
  readonly generationType?: readonly GenerationType[];
}

/** @internal */
export const OFFER_FIELDS = /* @__PURE__ */ Object.keys(
  offerFields,
) as readonly (keyof PublicOffer)[];

// An empty list is refused: it would put nothing in the URL, and so match every offer.
function anyOf<Item>(item: Schema<Item>): Schema<readonly Item[] | undefined> {
  return z.optional(listParam(oneOrMore(item)));
}

/** The route that lists the GME offers of one day. */
export const extractOffers: Endpoint<OfferExtract, Page<PublicOffer>> = endpoint({
  method: 'GET',
  path: `${GME}/extract/:date/:purpose/:status`,
  params: wireParams<OfferExtract>(() => ({
    date: textParam(date),
    purpose: textParam(z.enum(Purpose)),
    status: textParam(z.enum(Status)),
    operators: anyOf(gmeName),
    unit: anyOf(gmeName),
    market: anyOf(market),
    scope: anyOf(z.enum(Scope)),
    baType: anyOf(z.enum(BAType)),
    zone: anyOf(z.enum(Zone)),
    unitType: anyOf(z.enum(UnitType)),
    generationType: anyOf(z.enum(GenerationType)),
    ...listingFields(),
  })),
  response: pageOf(publicOffer),
});
