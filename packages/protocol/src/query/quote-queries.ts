import { checkList, checkText } from '../codec/checks.js';
import type { Route } from '../endpoint.js';
import { fieldsFill, fillerPart } from './filler.js';
import { flatPart } from './query-part.js';
import { queryRoute } from './query-route.js';
import type { AssessmentQuerySpec, AuctionQuerySpec, BidAskQuerySpec } from './query-specs.js';
import { ASSESSMENT_KEYS, BID_ASK_KEYS } from './quote-rows.js';

const productsPart = flatPart<{ readonly products: readonly string[] }>({
  products: {
    name: 'p',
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

export const assessmentQuery: Route<AssessmentQuerySpec> = queryRoute<AssessmentQuerySpec>(
  'query/v1.0/mas/*window',
  [productsPart, fillerPart(fieldsFill(ASSESSMENT_KEYS))],
);

export const bidAskQuery: Route<BidAskQuerySpec> = queryRoute<BidAskQuerySpec>(
  'query/v1.0/ba/*window',
  [productsPart, fillerPart(fieldsFill(BID_ASK_KEYS))],
);

export const auctionQuery: Route<AuctionQuerySpec> = queryRoute('query/v1.0/auction/*window', []);
