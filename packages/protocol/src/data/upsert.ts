import * as z from 'zod/mini';
import { ARROW_UPSERT } from '../arrow/media-type.js';
import type { Schema } from '../codec/schema.js';
import { numberedEnum, time, timeZone } from '../codec/values.js';
import type { Fields } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { UpsertMode } from '../enums.js';
import { PLAIN_JSON } from '../media-types.js';
import { flag, type WriteEnvelope, writeBody } from './envelope.js';
import { timePairs } from './pairs.js';
import { auctionBids, numberOrNull, quotesByProduct } from './payloads.js';
import {
  ASSESSMENT_FIELDS,
  type AuctionBids,
  BID_ASK_FIELDS,
  type BidAskValue,
  type MarketAssessmentValue,
} from './quotes.js';

/** A time as ISO text, and the value of the period that starts then. */
export type UpsertRow = readonly [time: string, value: number | null];

/**
 * A time as ISO text, and each product's value for the period that starts then. A product has 1 to
 * 250 characters, and cannot be `*` or relative, such as `M+1`. Its value replaces the stored one
 * whole.
 */
export type UpsertProducts<Value> = readonly [
  time: string,
  products: Readonly<Record<string, Value>>,
];

/**
 * A time as ISO text, and the auction for the period that starts then. An auction with no levels
 * clears its time.
 */
export type UpsertAuction = readonly [time: string, bids: AuctionBids | null];

/**
 * Values to write to a curve. Give one of `rows`, `marketAssessment`, `bidAsk` and `auctionRows`,
 * to suit its type.
 *
 * A time with an offset is converted to `timezone`, and of two pairs with one time the later wins.
 * A gas day is named by its date or by its true start.
 */
export interface Upsert extends WriteEnvelope {
  /** The zone of the times: `UTC` for a sub-daily curve, and the curve's own zone otherwise. */
  readonly timezone: string;
  /** When the values were obtained, as ISO text. The emulator does not keep it. */
  readonly downloadedAt?: string;
  /** For an actual series, or with `version` for a versioned one. */
  readonly rows?: readonly UpsertRow[];
  readonly marketAssessment?: readonly UpsertProducts<MarketAssessmentValue>[];
  readonly bidAsk?: readonly UpsertProducts<BidAskValue>[];
  readonly auctionRows?: readonly UpsertAuction[];
  /**
   * Whether a null overwrites a stored value. By default it is ignored. A product's value is null
   * if all its fields are.
   */
  readonly keepNulls?: boolean;
  /**
   * `Replace` drops the rest of the version, or the other products at each time given. The default
   * is `Merge`, which drops nothing.
   */
  readonly upsertMode?: UpsertMode;
}

const PAYLOADS = ['rows', 'marketAssessment', 'bidAsk', 'auctionRows'] as const;

export const upsertFields = (): Fields<Omit<Upsert, keyof WriteEnvelope>> => ({
  timezone: timeZone,
  downloadedAt: z.optional(time),
  keepNulls: flag,
  upsertMode: z.optional(numberedEnum('UpsertMode', Object.values(UpsertMode))),
  rows: z.optional(timePairs(numberOrNull)),
  marketAssessment: z.optional(
    timePairs(quotesByProduct<MarketAssessmentValue>('MarketAssessmentValue', ASSESSMENT_FIELDS)),
  ),
  bidAsk: z.optional(timePairs(quotesByProduct<BidAskValue>('BidAskValue', BID_ASK_FIELDS))),
  auctionRows: z.optional(timePairs(auctionBids)),
});

export const upsertBody: Schema<Upsert> = writeBody<Upsert>(upsertFields, findPayloadFault);

/** The route that writes values to a curve. */
export const upsertData: Endpoint<{ body: Upsert }, void> = endpoint({
  method: 'POST',
  path: 'v2.1/marketdata/upsertdata',
  safeToRepeat: true,
  bodyTypes: [PLAIN_JSON, ARROW_UPSERT],
  body: upsertBody,
});

export function findPayloadFault(write: Upsert): string | undefined {
  const given = PAYLOADS.filter((name) => write[name] !== undefined);
  const filled = given.filter((name) => write[name]?.length !== 0);
  if (given.length === 0)
    return 'rows is missing. Give rows, or the payload for the curve: marketAssessment, bidAsk or auctionRows.';
  if (filled.length === 0) return `${given[0]} is an empty list. Give at least one row.`;
  if (filled.length > 1) return `The write has ${filled.join(' and ')}. Give only one of them.`;
  return write.version !== undefined && filled[0] !== 'rows'
    ? `A version goes only with rows, not with ${filled[0]}. Leave it out.`
    : undefined;
}
