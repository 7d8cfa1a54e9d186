import { type ClientConfig, HttpClient } from '@wellhead/http';
import type { StepOf } from './builders/kinds.js';
import { BidAskQuery, MarketAssessmentQuery } from './builders/product-query.js';
import { AuctionQuery } from './builders/query.js';
import { ActualQuery } from './builders/series-query.js';
import { VersionedQuery } from './builders/versioned-query.js';

/**
 * Creates queries for each type of curve. Finish a query's steps, then call `execute()`.
 *
 * @example
 * ```ts
 * import { QueryService } from '@wellhead/sdk';
 *
 * const service = new QueryService({ baseUrl: 'http://127.0.0.1:4750/' });
 * const load = service.createActual().forMarketData([100000001]);
 * const rows = await load.inRelativePeriod('P-7D').inGranularity('Hour').execute();
 * ```
 */
export class QueryService {
  readonly #http: HttpClient;

  /** Give an `HttpClient` to share its connection and cache with other services. */
  constructor(options: ClientConfig | HttpClient) {
    this.#http = HttpClient.from(options);
  }

  /**
   * A query for series that have one value per period. It needs curves, a window and a granularity.
   *
   * @example
   * ```ts
   * import type { Client } from '@wellhead/sdk';
   *
   * declare const client: Client;
   * const rows = await client.query.createActual()
   *   .forMarketData([100000001])
   *   .inAbsoluteDateRange('2025-01-01', '2025-01-08')
   *   .inGranularity('Hour')
   *   .execute();
   * ```
   */
  createActual(): ActualQuery<StepOf<'actual'>> {
    return new ActualQuery(this.#http, {});
  }

  /**
   * A query for series with versions, such as forecasts. It also needs a version selector.
   *
   * @example
   * ```ts
   * import type { Client } from '@wellhead/sdk';
   *
   * declare const client: Client;
   * const rows = await client.query.createVersioned()
   *   .forMarketData([{ provider: 'Acme', name: 'wind forecast' }])
   *   .inAbsoluteDateRange('2025-01-01', '2025-01-08')
   *   .inGranularity('Hour').forLastNVersions(2)
   *   .execute();
   * ```
   */
  createVersioned(): VersionedQuery<StepOf<'versioned'>> {
    return new VersionedQuery(this.#http, {});
  }

  /**
   * A query for settlements and other daily figures. It needs curves, a window and products.
   *
   * @example
   * ```ts
   * import type { Client } from '@wellhead/sdk';
   *
   * declare const client: Client;
   * const rows = await client.query.createMarketAssessment()
   *   .forMarketData([{ provider: 'Acme', name: 'power futures' }])
   *   .inAbsoluteDateRange('2025-01-01', '2025-01-08')
   *   .forProducts(['M+1', 'Feb-25'])
   *   .execute();
   * ```
   */
  createMarketAssessment(): MarketAssessmentQuery<StepOf<'assessment'>> {
    return new MarketAssessmentQuery(this.#http, {});
  }

  /**
   * A query for best bids and asks. It needs curves, a window and products.
   *
   * @example
   * ```ts
   * import type { Client } from '@wellhead/sdk';
   *
   * declare const client: Client;
   * const rows = await client.query.createBidAsk()
   *   .forMarketData([{ provider: 'Acme', name: 'gas quotes' }])
   *   .inAbsoluteDateRange('2025-01-01', '2025-01-08')
   *   .forProducts(['M+1'])
   *   .execute();
   * ```
   */
  createBidAsk(): BidAskQuery<StepOf<'bidAsk'>> {
    return new BidAskQuery(this.#http, {});
  }

  /**
   * A query for the bids and offers of auctions. It needs curves and a window.
   *
   * @example
   * ```ts
   * import type { Client } from '@wellhead/sdk';
   *
   * declare const client: Client;
   * const rows = await client.query.createAuction()
   *   .forMarketData([{ provider: 'Acme', name: 'day-ahead auction' }])
   *   .inAbsoluteDateRange('2025-01-01', '2025-01-08')
   *   .execute();
   * ```
   */
  createAuction(): AuctionQuery<StepOf<'auction'>> {
    return new AuctionQuery(this.#http, {});
  }
}
