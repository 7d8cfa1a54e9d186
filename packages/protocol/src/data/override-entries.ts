import * as z from 'zod/mini';
import { numberParam, textParam } from '../codec/params.js';
import type { Schema } from '../codec/schema.js';
import { orElse, positiveInteger } from '../codec/values.js';
import { named } from '../codec/wire-form.js';
import { wireObject, wireParams } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { type Page, type Paging, pageOf } from '../registry/page.js';

/** An `Override` always wins over the original data. A `Fallback` counts only where a quality check finds them missing or outlying. */
export const OverrideKind = { Override: 'Override', Fallback: 'Fallback' } as const;
export type OverrideKind = (typeof OverrideKind)[keyof typeof OverrideKind];

/**
 * One correction: a range of one version or product. Periods in the range that it has no value for
 * keep the original's.
 */
export interface OverrideEntry {
  /** A GUID. */
  readonly id: string;
  readonly marketDataId: number;
  readonly kind: OverrideKind;
  /** A local time with no zone. */
  readonly version?: string;
  readonly product?: string;
  /** The emulator repeats the curve's id here. */
  readonly referencedMarketDataId: number;
  /** Local times: in UTC for a sub-daily curve, and else its dates. The end is excluded. */
  readonly rangeExactStart: string;
  readonly rangeExactEnd: string;
  /** The emulator has no users, and leaves this out. */
  readonly createdBy?: string;
  /** ISO text in UTC. */
  readonly createdAt: string;
  readonly comment?: string;
}

/** Which of a curve's corrections to list. */
export interface OverrideQuery extends Paging {
  readonly id: number;
  /** By default both kinds. */
  readonly kind?: OverrideKind;
}

export const OVERRIDE = 'v2.2-beta/marketdata/override';

export const kind: Schema<OverrideKind> = named('OverrideKind', z.enum(OverrideKind));
const optionalText = z.optional(z.string());
export const entry: Schema<OverrideEntry> = named(
  'OverrideEntry',
  wireObject<OverrideEntry>(() => ({
    id: z.string(),
    marketDataId: z.int(),
    kind,
    version: optionalText,
    product: optionalText,
    referencedMarketDataId: z.int(),
    rangeExactStart: z.string(),
    rangeExactEnd: z.string(),
    createdBy: optionalText,
    createdAt: z.string(),
    comment: optionalText,
  })),
);

/** The route that lists a curve's overrides and fallbacks. */
export const readOverrideMetadata: Endpoint<OverrideQuery, Page<OverrideEntry>> = endpoint({
  method: 'GET',
  path: `${OVERRIDE}/:id/metadata`,
  params: wireParams<OverrideQuery>(() => ({
    id: numberParam(positiveInteger),
    kind: z.optional(textParam(kind)),
    page: orElse(numberParam(positiveInteger), () => 1),
    pageSize: orElse(numberParam(positiveInteger), () => 10),
  })),
  response: pageOf(entry),
});
