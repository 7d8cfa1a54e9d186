import { parseTime } from '@wellhead/series/calendar';
import * as z from 'zod/mini';
import { rule } from '../codec/schema.js';
import { date } from '../codec/values.js';
import { type Fields, wireObject } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { OfferKind } from './enums.js';
import { GME, gmeName, oneOrMore } from './listing.js';
import {
  FIGURE_NAMES,
  figureFields,
  type OfferFigures,
  type OfferTerms,
  TERM_NAMES,
  termFields,
} from './offer.js';

/** One offer of a group. */
export interface OfferDatum extends OfferFigures {
  /** The day of delivery, such as `2024-01-31`. */
  readonly date: string;
}

/**
 * Offers that one operator made for one unit on the same terms. Several offers for one period in
 * one call are all kept.
 */
export interface OfferGroup extends OfferTerms {
  readonly type: OfferKind;
  /** Empty for offers that name no unit. */
  readonly unitReference: string;
  readonly operator: string;
  readonly data: readonly OfferDatum[];
  readonly marketParticipantXrefNo?: string;
  readonly balancedReferenceNo?: string;
  readonly codiceOfferta?: number;
  readonly storageSource?: string;
  readonly filename?: string;
}

/** Offers to write. */
export interface OfferUpsert {
  readonly gmePublicOffer: readonly OfferGroup[];
  /** Lets the service answer before it has written. */
  readonly deferCommandExecution?: boolean;
  /** Lets the service answer before the offers can be queried. */
  readonly deferDataGeneration?: boolean;
}

const text = z.optional(z.string());
const flag = z.optional(z.boolean());
const localTime = z.optional(
  z.string().check(
    rule((time) => {
      const parsed = parseTime(time);
      return parsed?.hasClock && parsed.offset === null
        ? undefined
        : 'Give a local time with no offset, such as 2024-01-31T06:00:00.';
    }),
  ),
);

const datumFields: Fields<OfferDatum> = {
  date,
  ...figureFields,
  submittedAt: localTime,
  timestamp: localTime,
};

const groupFields: Fields<OfferGroup> = {
  ...termFields,
  type: z.enum(OfferKind),
  unitReference: z.string(),
  operator: gmeName,
  data: oneOrMore(wireObject<OfferDatum>(() => datumFields, FIGURE_NAMES)),
  marketParticipantXrefNo: text,
  balancedReferenceNo: text,
  codiceOfferta: z.optional(z.number()),
  storageSource: text,
  filename: text,
};

/** @internal */
export const OFFER_DATUM_FIELDS: readonly string[] = Object.keys(datumFields);
/** @internal */
export const OFFER_GROUP_FIELDS: readonly string[] = Object.keys(groupFields);

const group = wireObject<OfferGroup>(() => groupFields, {
  ...TERM_NAMES,
  marketParticipantXrefNo: 'MARKET_PARTECIPANT_XREF_NO',
  balancedReferenceNo: 'BALANCED_REFERENCE_NO',
  codiceOfferta: 'CODICE_OFFERTA',
  storageSource: 'STORAGE_SOURCE',
});

/** The route that writes GME offers. */
export const upsertOffers: Endpoint<{ body: OfferUpsert }, void> = endpoint({
  method: 'POST',
  path: `${GME}/upsertdata`,
  safeToRepeat: true,
  body: wireObject<OfferUpsert>(
    () => ({
      gmePublicOffer: oneOrMore(group),
      deferCommandExecution: flag,
      deferDataGeneration: flag,
    }),
    { gmePublicOffer: 'GMEPublicOffer' },
  ),
});
