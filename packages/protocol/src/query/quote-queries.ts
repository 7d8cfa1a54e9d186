import * as z from 'zod/mini';
import { listParam } from '../codec/params.js';
import { rule } from '../codec/schema.js';
import type { Route } from '../endpoint.js';
import { fieldsFill } from './filler.js';
import { fillerPart, flatPart, queryRoute } from './query-route.js';
import type { AssessmentQuerySpec, AuctionQuerySpec, BidAskQuerySpec } from './query-specs.js';
import { ASSESSMENT_KEYS, BID_ASK_KEYS } from './quote-rows.js';

const product = z
  .string()
  .check(
    rule((text) => (text.trim() === '' ? 'Give a product, such as Feb-25 or M+1.' : undefined)),
  );

const productsPart = flatPart<{ readonly products: readonly string[] }>(
  {
    products: listParam(
      z.array(product, 'Give a list of products: in a URL, p=Feb-25.').check(z.minLength(1)),
    ),
  },
  { products: 'p' },
);

export const assessmentQuery: Route<AssessmentQuerySpec> = queryRoute<AssessmentQuerySpec>(
  'query/v1.0/mas/*window',
  [productsPart, fillerPart(fieldsFill(ASSESSMENT_KEYS))],
);

export const bidAskQuery: Route<BidAskQuerySpec> = queryRoute<BidAskQuerySpec>(
  'query/v1.0/ba/*window',
  [productsPart, fillerPart(fieldsFill(BID_ASK_KEYS))],
);

export const auctionQuery: Route<AuctionQuerySpec> = queryRoute('query/v1.0/auction/*window', []);
