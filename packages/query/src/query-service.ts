import { type ClientOptions, HttpClient } from '@wellhead/http';
import { ActualQuery } from './builders/actual-query.js';
import { AuctionQuery } from './builders/auction-query.js';
import type { StepOf } from './builders/kinds.js';
import { BidAskQuery, MarketAssessmentQuery } from './builders/product-query.js';
import { VersionedQuery } from './builders/versioned-query.js';

/**
 * Starts queries.
 *
 * @example
 * const rows = await new QueryService({ baseUrl: 'http://127.0.0.1:4750/' })
 *   .createActual()
 *   .forMarketData([100000001])
 *   .inAbsoluteDateRange('2019-03-30', '2019-04-01')
 *   .inGranularity('Day')
 *   .execute();
 */
export class QueryService {
  readonly #http: HttpClient;

  /** Give an `HttpClient` to share its connection and cache with other services. */
  constructor(options: ClientOptions | HttpClient) {
    this.#http = HttpClient.from(options);
  }

  /** A query for series that have one value per period. It needs curves, a window and a granularity. */
  createActual(): ActualQuery<StepOf<'actual'>> {
    return new ActualQuery(this.#http, {});
  }

  /** A query for series with versions, such as forecasts. It also needs a version selector. */
  createVersioned(): VersionedQuery<StepOf<'versioned'>> {
    return new VersionedQuery(this.#http, {});
  }

  /** A query for settlements and other daily figures. It needs curves, a window and products. */
  createMarketAssessment(): MarketAssessmentQuery<StepOf<'assessment'>> {
    return new MarketAssessmentQuery(this.#http, {});
  }

  /** A query for best bids and asks. It needs curves, a window and products. */
  createBidAsk(): BidAskQuery<StepOf<'bidAsk'>> {
    return new BidAskQuery(this.#http, {});
  }

  /** A query for the bids and offers of auctions. It needs curves and a window. */
  createAuction(): AuctionQuery<StepOf<'auction'>> {
    return new AuctionQuery(this.#http, {});
  }
}
