import * as z from 'zod/mini';
import { numberParam, textParam } from '../codec/params.js';
import { positiveInteger, productName, versionTime } from '../codec/values.js';
import { named } from '../codec/wire-form.js';
import { wireObject, wireParams } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { type Page, type Paging, pageOf, pagingFields } from '../registry/page.js';

/** The dates that a curve has data for: in one version or product, or in the whole curve if it has neither. */
export interface CurveRange {
  readonly marketDataId: number;
  readonly product?: string;
  /** A local time with no zone. */
  readonly version?: string;
  /** When its data was first written and last changed, as ISO text in UTC. */
  readonly created?: string;
  readonly lastUpdated?: string;
  /** The dates that its data spans, in the curve's zone. The end is excluded. */
  readonly rangeStart?: string;
  readonly rangeEnd?: string;
}

/** Which of a curve's ranges to list. A filter that does not fit the curve's type is ignored. */
export interface CurveRangeQuery extends Paging {
  readonly id: number;
  readonly product?: string;
  /** Dates or local times. The end is excluded. */
  readonly versionFrom?: string;
  readonly versionTo?: string;
}

const optionalText = z.optional(z.string());

/** The route that lists the ranges of a curve's data. */
export const readCurveRange: Endpoint<CurveRangeQuery, Page<CurveRange>> = endpoint({
  method: 'GET',
  path: 'v2.1/marketdata/entity/:id/curves',
  params: wireParams<CurveRangeQuery>(() => ({
    id: numberParam(positiveInteger),
    ...pagingFields,
    product: z.optional(textParam(productName)),
    versionFrom: z.optional(textParam(versionTime)),
    versionTo: z.optional(textParam(versionTime)),
  })),
  response: pageOf(
    named(
      'CurveRange',
      wireObject<CurveRange>(() => ({
        marketDataId: z.int(),
        product: optionalText,
        version: optionalText,
        lastUpdated: optionalText,
        created: optionalText,
        rangeStart: optionalText,
        rangeEnd: optionalText,
      })),
    ),
  ),
});
