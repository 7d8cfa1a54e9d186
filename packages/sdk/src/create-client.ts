import { AccessService } from '@wellhead/access';
import { DataQualityService } from '@wellhead/data-quality';
import { GMEPublicOfferService } from '@wellhead/gme';
import { type ClientConfig, HttpClient } from '@wellhead/http';
import { QueryService } from '@wellhead/query';
import { MarketDataService } from '@wellhead/registry';

/**
 * The services for market data, of one address and key. They share a connection and a metadata
 * cache. `createClient` gives a {@link FullClient}, which has two more.
 */
export interface Client {
  readonly query: QueryService;
  readonly registry: MarketDataService;
  readonly gme: GMEPublicOfferService;
}

/** A {@link Client} with all of the services. */
export interface FullClient extends Client {
  readonly dataQuality: DataQualityService;
  readonly access: AccessService;
}

/**
 * Makes a client with all the services. Nothing is sent until one is used.
 *
 * @throws `ValidationError` if an option cannot be used.
 *
 * @example
 * ```ts
 * import { createClient } from '@wellhead/sdk';
 *
 * const client = createClient({ baseUrl: 'http://127.0.0.1:4750/', apiKey: 'dev' });
 * const curve = await client.registry.readMarketDataRegistryById(100000001);
 * ```
 */
export function createClient(options: ClientConfig): FullClient {
  const http = new HttpClient(options);
  return {
    query: new QueryService(http),
    registry: new MarketDataService(http),
    gme: new GMEPublicOfferService(http),
    dataQuality: new DataQualityService(http),
    access: new AccessService(http),
  };
}
