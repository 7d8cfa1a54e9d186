import { type ClientOptions, HttpClient } from '@wellhead/http';
import { ActualQuery, type ActualStep } from './builders/actual-query.js';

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

  /** A query for series that have one value per period. It needs curves, dates and a granularity. */
  createActual(): ActualQuery<ActualStep> {
    return new ActualQuery(this.#http, {});
  }
}
