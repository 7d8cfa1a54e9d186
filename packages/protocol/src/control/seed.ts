import type { TimeSeries, TimeSeriesInit, TimeSeriesJSON } from '@wellhead/series';
import * as z from 'zod/mini';
import { decode, type Schema } from '../codec/schema.js';
import { isRecord } from '../codec/value-checks.js';
import { positiveInteger } from '../codec/values.js';
import type { Upsert } from '../data/upsert.js';
import type { MarketDataInput } from '../registry/market-data.js';
import { curveName, providerName } from '../registry/names.js';
import { plainObject } from './plain-object.js';

type Description = Omit<
  MarketDataInput,
  'marketDataId' | 'eTag' | 'providerName' | 'marketDataName'
>;

/** A curve to seed: its names, the fields of a registration, and a series or the payload of a write. */
export interface SeedCurve
  extends Partial<Description>,
    Pick<Upsert, 'rows' | 'marketAssessment' | 'bidAsk' | 'auctionRows'> {
  readonly provider: string;
  readonly name: string;
  /** By default the next free id. */
  readonly id?: number;
  /** The version that the values belong to, which makes the curve a versioned one. */
  readonly version?: string | null;
  /** The values. The curve takes their granularity, zone, unit and rule, and their day and year start as its transform. */
  readonly series?: TimeSeries | TimeSeriesInit | TimeSeriesJSON;
}

// The registration and the write that are made of these fields check them.
const later = z.optional(z.unknown()) as Schema<unknown> as Schema<never>;

const seedCurve = plainObject<SeedCurve>({
  provider: providerName,
  name: curveName,
  id: z.optional(positiveInteger),
  type: later,
  originalGranularity: later,
  originalTimezone: later,
  aggregationRule: later,
  unitOfMeasure: later,
  providerDescription: later,
  tags: later,
  path: later,
  transformId: later,
  derivedCfg: later,
  version: later,
  series: z.optional(
    z.custom<TimeSeries>(isRecord, 'Give { start, granularity, timeZone, unit, values }.'),
  ),
  rows: later,
  marketAssessment: later,
  bidAsk: later,
  auctionRows: later,
});

/** Checks one curve of a fixture. A null field is an absent one. */
export function decodeSeedCurve(json: unknown): SeedCurve {
  const present = isRecord(json)
    ? Object.fromEntries(Object.entries(json).filter(([, value]) => (value ?? null) !== null))
    : json;
  return decode(seedCurve, present);
}
