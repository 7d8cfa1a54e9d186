import { checkList, checkText } from '../codec/value-checks.js';
import { productName } from '../codec/values.js';
import type { Route } from '../endpoint.js';
import { fieldsFill, fillerPart } from './filler.js';
import { flatPart } from './query-part.js';
import { queryRoute } from './query-route.js';
import type { AssessmentQuerySpec, AuctionQuerySpec, BidAskQuerySpec } from './query-specs.js';
import { ASSESSMENT_KEYS, BID_ASK_KEYS } from './quote-rows.js';
import { AUCTION_ROWS, quoteRows } from './row-forms.js';

const productsPart = flatPart<{ readonly products: readonly string[] }>({
  products: {
    name: 'p',
    like: productName,
    isList: true,
    isRequired: true,
    check: (products, field) =>
      checkList(products, field, 'Give a list of products: in a URL, p=Feb-25.', checkProduct),
  },
});

function checkProduct(product: unknown, field: string): void {
  checkText(product, field, (text) =>
    text.trim() === '' ? 'Give a product, such as Feb-25 or M+1.' : undefined,
  );
}

export const assessmentQuery: Route<AssessmentQuerySpec> = queryRoute<AssessmentQuerySpec>({
  summary: 'Query market assessments',
  path: 'query/v1.0/mas/*window',
  parts: [productsPart, fillerPart(fieldsFill(ASSESSMENT_KEYS))],
  required: ['p'],
  response: quoteRows('MarketAssessmentRow', ASSESSMENT_KEYS),
});

export const bidAskQuery: Route<BidAskQuerySpec> = queryRoute<BidAskQuerySpec>({
  summary: 'Query bid/ask curves',
  path: 'query/v1.0/ba/*window',
  parts: [productsPart, fillerPart(fieldsFill(BID_ASK_KEYS))],
  required: ['p'],
  response: quoteRows('BidAskRow', BID_ASK_KEYS),
});

export const auctionQuery: Route<AuctionQuerySpec> = queryRoute({
  summary: 'Query auctions',
  path: 'query/v1.0/auction/*window',
  parts: [],
  response: AUCTION_ROWS,
});
