import type { AggregationRule, Granularity, TimeSeries } from '@wellhead/series';
import type { CalendarOffset } from '@wellhead/series/internal';
import type { UnitLike } from '@wellhead/units';
import type { MergedQuotes } from '../quotes/merge-quotes.js';
import type { QuoteType, TableQuote } from '../quotes/quotes.js';
import type { TableRecord } from '../records/table-records.js';

/** The curve that an import writes to. It has an id only if it is already registered. */
export interface Curve {
  readonly marketDataId?: number;
  readonly providerName: string;
  readonly marketDataName: string;
  readonly type:
    | 'ActualTimeSerie'
    | 'VersionedTimeSerie'
    | 'MarketAssessment'
    | 'BidAsk'
    | 'Auction';
  readonly originalGranularity: Granularity;
  readonly originalTimezone: string;
  readonly aggregationRule?: AggregationRule;
  readonly unitOfMeasure?: UnitLike;
  readonly transformId?: number;
}

export interface RegisteredCurve extends Curve {
  readonly marketDataId: number;
  readonly aggregationRule: AggregationRule;
  readonly unitOfMeasure?: string;
  readonly irregular?: boolean;
  readonly dataLastWrittenAt?: string;
  /** How far its time transform moves its periods from their dates. */
  readonly shift: CalendarOffset | undefined;
}

/** The result of writing one entry of a plan. `changed` counts values, if the server tells. */
export interface Written {
  readonly id: number;
  readonly changed?: number;
}

interface CurveName {
  readonly provider: string;
  readonly name: string;
}

type BatchEntry = CurveName & { readonly version: string | undefined } & (
    | { readonly series: TimeSeries }
    | {
        readonly records: readonly TableRecord[];
        readonly unit: UnitLike | undefined;
        readonly rule: Exclude<AggregationRule, 'Undefined'>;
        readonly timeZone: string;
      }
  );

export interface QuoteUpsert {
  readonly id: CurveName;
  readonly timezone: string;
  readonly bidAsk?: MergedQuotes['payload'];
  readonly marketAssessment?: MergedQuotes['payload'];
}

/** The methods of the SDK's `MarketDataService` that an import calls. */
interface Registry {
  registerMarketData(curve: Curve): Promise<{ readonly marketDataId: number }>;
  deleteMarketData(id: number): Promise<unknown>;
  iterateCurveRange(id: number): AsyncIterable<{ readonly product?: string | null }>;
  insertBatch(
    entries: readonly BatchEntry[],
    options?: { readonly version?: string },
  ): Promise<{ readonly series: readonly Required<Written>[] }>;
  writeSeries(id: CurveName, series: TimeSeries, options: { version?: string }): Promise<unknown>;
  upsertData(upsert: QuoteUpsert): Promise<unknown>;
}

/**
 * The service that a file is imported into. This package may not import the SDK, so
 * `importTargetOf` in `@wellhead/sdk/internal` makes one.
 */
export interface ImportTarget {
  readonly registry: Registry;
  findCurve(provider: string, name: string): Promise<RegisteredCurve | null>;
  /** The quotes as they were written: with no overrides, and no gaps filled. */
  readQuotes(query: {
    readonly type: QuoteType;
    readonly id: number;
    readonly products: readonly string[];
    readonly range: readonly [from: string, to: string];
    readonly timeZone: string;
  }): Promise<readonly TableQuote[]>;
  /** Registers and writes in one transaction. Gives the curves' ids, or null if the server cannot. */
  upsertTogether(
    curves: readonly (Curve & { readonly unitOfMeasure?: string })[],
    upserts: readonly QuoteUpsert[],
  ): Promise<readonly number[] | null>;
  /** The time transform that a new curve needs for this series, registered if need be. */
  transformIdFor(series: TimeSeries): Promise<number | undefined>;
  isApiError(error: unknown): error is Error & { code: string; isTransient: boolean };
}
