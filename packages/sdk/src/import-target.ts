import { type ClientOptions, HttpClient, isApiError } from '@wellhead/http';
import { mayLackRoute } from '@wellhead/http/internal';
import type { MarketDataInput, Upsert } from '@wellhead/protocol';
import { curveShift, netShift, transformFor, upsertTogether } from '@wellhead/protocol/internal';
import { type BidAskRow, type MarketAssessmentRow, QueryService } from '@wellhead/query';
import { type MarketData, MarketDataService } from '@wellhead/registry';
import type { TimeSeries } from '@wellhead/series';
import type { CalendarOffset } from '@wellhead/series/internal';

interface QuoteQuery {
  readonly type: 'assessment' | 'bidask';
  readonly id: number;
  readonly products: readonly string[];
  readonly range: readonly [from: string, to: string];
  readonly timeZone: string;
}

/** Fits `ImportTarget` of `@wellhead/files/internal`, which describes its members. */
interface ClientTarget {
  readonly registry: MarketDataService;
  findCurve(
    provider: string,
    name: string,
  ): Promise<(MarketData & { shift: CalendarOffset | undefined }) | null>;
  readQuotes(query: QuoteQuery): Promise<readonly (MarketAssessmentRow | BidAskRow)[]>;
  upsertTogether(
    curves: readonly MarketDataInput[],
    upserts: readonly Upsert[],
  ): Promise<readonly number[] | null>;
  transformIdFor(series: TimeSeries): Promise<number | undefined>;
  readonly isApiError: typeof isApiError;
}

/** A service as the importer of files needs it. */
export function importTargetOf(connection: ClientOptions | HttpClient): ClientTarget {
  const http = HttpClient.from(connection);
  const [registry, query] = [new MarketDataService(http), new QueryService(http)];
  return {
    registry,
    isApiError,

    async findCurve(provider, name): ReturnType<ClientTarget['findCurve']> {
      const curve = await registry.readMarketDataRegistryByName(provider, name);
      return curve && { ...curve, shift: curveShift(curve) };
    },

    readQuotes({ type, id, products, range, timeZone }): ReturnType<ClientTarget['readQuotes']> {
      const request =
        type === 'bidask'
          ? query
              .createBidAsk()
              .forMarketData([id])
              .forProducts(products)
              .inAbsoluteDateRange(...range)
          : query
              .createMarketAssessment()
              .forMarketData([id])
              .forProducts(products)
              .inAbsoluteDateRange(...range);
      return request.inTimeZone(timeZone).skipOverrides().withFillNone().execute();
    },

    async upsertTogether(curves, upserts): ReturnType<ClientTarget['upsertTogether']> {
      try {
        return (await http.call(upsertTogether, { body: { curves, upserts } })).ids;
      } catch (error) {
        if (mayLackRoute(error)) return null;
        throw error;
      }
    },

    async transformIdFor({ grid, granularity }): Promise<number | undefined> {
      const needed = transformFor(grid, granularity);
      if (!needed) return undefined;
      const shift = JSON.stringify(netShift(needed));
      for await (const known of registry.iterateTimeTransforms())
        if (known.period === needed.period && JSON.stringify(netShift(known)) === shift)
          return known.id;
      return (await registry.registerTimeTransformBase(needed)).id;
    },
  };
}
