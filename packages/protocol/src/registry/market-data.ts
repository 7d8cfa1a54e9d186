import type { AggregationRule, Granularity } from '@wellhead/series';
import * as z from 'zod/mini';
import { numberParam, textParam } from '../codec/params.js';
import { rule, type Schema } from '../codec/schema.js';
import {
  aggregationRule,
  boxed,
  dictionary,
  granularity,
  listOf,
  orElse,
  positiveInteger,
  timeZone,
  unitText,
} from '../codec/values.js';
import { type Fields, wireObject, wireParams } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { MarketDataType } from '../enums.js';
import { curveName, type MarketDataIdentifier, providerName } from './names.js';

/** Labels for finding a curve: each name has a list of values. */
export type Tags = Readonly<Record<string, readonly string[]>>;

/** What the registry needs to know about a curve. */
export interface MarketDataInput {
  /** Absent or 0 on registering: the service gives the id. */
  readonly marketDataId?: number;
  /** The version of the entry that an update is based on. */
  readonly eTag?: string;
  /** 1 to 50 characters, with no quotes, commas, colons or semicolons. */
  readonly providerName: string;
  /** 1 to 250 characters. */
  readonly marketDataName: string;
  readonly type: MarketDataType;
  /** The length of the periods that its values are stored for. */
  readonly originalGranularity: Granularity;
  /** The IANA zone of those periods. */
  readonly originalTimezone: string;
  /** How values move to other granularities. Without one, only the original can be read. */
  readonly aggregationRule?: AggregationRule;
  /** The unit of the stored values, such as `MW` or `EUR/MWh`. */
  readonly unitOfMeasure?: string;
  readonly providerDescription?: string;
  readonly tags?: Tags;
  /** Its place in the access-control tree; `/marketdata/system/{provider}/{name}` by default. */
  readonly path?: string;
}

/** A registered curve. */
export interface MarketData extends MarketDataInput {
  readonly marketDataId: number;
  readonly eTag: string;
  readonly aggregationRule: AggregationRule;
  readonly tags: Tags;
  /** When the entry was made and last changed, as ISO text in UTC. */
  readonly created?: string;
  readonly lastUpdated?: string;
  /** When its data last changed, as ISO text in UTC. */
  readonly dataLastWrittenAt?: string;
  /** The dates that its data spans, in its own zone. The end is excluded. */
  readonly dataRangeStart?: string;
  readonly dataRangeEnd?: string;
}

const optionalText = z.optional(z.string());
const tags = dictionary(z.string(), listOf(z.string()));

const inputFields: Fields<MarketDataInput> = {
  marketDataId: z.optional(z.int()),
  eTag: optionalText,
  providerName,
  marketDataName: curveName,
  originalGranularity: granularity,
  type: z.enum(MarketDataType),
  originalTimezone: timeZone,
  aggregationRule: z.optional(aggregationRule),
  providerDescription: optionalText,
  tags: z.optional(tags),
  path: optionalText,
  unitOfMeasure: boxed(unitText),
};

// What another server has registered is read as it is, even where we would refuse to register it.
export const marketData: Schema<MarketData> = wireObject<MarketData>(
  {
    ...inputFields,
    marketDataId: z.int(),
    eTag: orElse(z.string(), () => ''),
    providerName: z.string(),
    marketDataName: z.string(),
    originalTimezone: z.string(),
    aggregationRule: orElse(aggregationRule, () => 'Undefined'),
    tags: orElse(tags, () => ({})),
    unitOfMeasure: boxed(z.string()),
    created: optionalText,
    lastUpdated: optionalText,
    dataLastWrittenAt: optionalText,
    dataRangeStart: optionalText,
    dataRangeEnd: optionalText,
  },
  { dataLastWrittenAt: 'DataLastWritedAt' },
);

const ENTITY = 'v2.1/marketdata/entity';

export const registerMarketData: Endpoint<{ body: MarketDataInput }, MarketData> = endpoint({
  method: 'POST',
  path: ENTITY,
  body: wireObject<MarketDataInput>({
    ...inputFields,
    marketDataId: z.optional(
      z
        .int()
        .check(rule((id) => (id === 0 ? undefined : 'Leave it out: the service gives the id.'))),
    ),
  }),
  response: marketData,
});

export const readMarketDataById: Endpoint<{ id: number }, MarketData> = endpoint({
  method: 'GET',
  path: `${ENTITY}/:id`,
  params: wireParams<{ id: number }>({ id: numberParam(positiveInteger) }),
  response: marketData,
});

export const readMarketDataByName: Endpoint<MarketDataIdentifier, MarketData> = endpoint({
  method: 'GET',
  path: ENTITY,
  params: wireParams<MarketDataIdentifier>(
    { provider: textParam(providerName), name: textParam(curveName) },
    { name: 'curveName' },
  ),
  response: marketData,
});
