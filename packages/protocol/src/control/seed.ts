import type { TimeSeries, TimeSeriesInit, TimeSeriesJSON } from '@wellhead/series';
import * as z from 'zod/mini';
import { isRecord } from '../codec/records.js';
import { decode, type Schema } from '../codec/schema.js';
import {
  aggregationRule,
  granularity,
  positiveInteger,
  timeZone,
  unitText,
  versionTime,
} from '../codec/values.js';
import { described, named, type WireType } from '../codec/wire-form.js';
import { exactObject } from '../codec/wire-object.js';
import type { Upsert } from '../data/upsert.js';
import { control, type Endpoint, endpoint } from '../endpoint.js';
import {
  curveType,
  type MarketData,
  type MarketDataInput,
  marketData,
} from '../registry/market-data.js';
import { curveName, providerName } from '../registry/names.js';
import type { TimeTransformInput } from '../registry/time-transform.js';

type Description = Omit<
  MarketDataInput,
  'marketDataId' | 'eTag' | 'providerName' | 'marketDataName'
>;

/**
 * A curve to seed: its names, the fields of a registration, and a series or the payload of a write.
 *
 * A new curve with no `series` needs `originalGranularity` and `originalTimezone`. Its `type`
 * follows from the payload. On a sub-daily curve, a payload's times with no offset are UTC.
 *
 * Seeding a curve that exists merges the values and keeps its entry. A different id, type,
 * granularity, zone, unit or rule is refused, but a curve with no rule takes a series of any rule.
 */
export interface SeedCurve
  extends Partial<Description>,
    Pick<Upsert, 'rows' | 'marketAssessment' | 'bidAsk' | 'auctionRows'> {
  readonly provider: string;
  readonly name: string;
  /** The id to register the curve under. By default the next free one, from 100000001. */
  readonly id?: number;
  /**
   * The version that the values belong to, which makes the curve a versioned one. Repeat the curve
   * for each version.
   */
  readonly version?: string | null;
  /**
   * The values. A new curve takes the series' granularity, zone, unit and rule, and the time
   * transform that matches its `dayStartsAt` or `yearStartsIn`. A series on plain dates gives the
   * labels of the curve's periods, whatever the curve's transform.
   *
   * A series is refused if it has partly covered periods, or other periods than the curve's.
   */
  readonly series?: TimeSeries | TimeSeriesInit | TimeSeriesJSON;
  /** In place of `transformId`: the time transform of this name, which is registered if there is none. */
  readonly transform?: Pick<
    TimeTransformInput,
    'name' | 'period' | 'positiveShift' | 'negativeShift'
  >;
}

/** The type that the compiler gives a value in a JSON file: enums are text, and pairs are lists. */
type Imported<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends readonly (infer Item)[]
      ? readonly Imported<Item>[]
      : Value extends object
        ? string extends keyof Value
          ? // The compiler gives each object of a list the keys of the others, as undefined.
            { readonly [key: string]: Imported<Value[keyof Value]> | undefined }
          : { readonly [Key in keyof Value]: Imported<Value[Key]> }
        : Value;

type SeriesInFile = Pick<TimeSeriesJSON, 'start' | 'granularity' | 'timeZone' | 'values'> &
  Partial<TimeSeriesJSON>;

type FieldsInFile = Omit<SeedCurve, 'provider' | 'name' | 'series'> & { series?: SeriesInFile };

/**
 * A {@link SeedCurve} as it is typed when it is imported from a JSON file. The compiler cannot check
 * its enums and pairs there, so `seed` checks them when it runs.
 */
type FixtureCurve = Pick<SeedCurve, 'provider' | 'name'> & {
  readonly [Key in keyof FieldsInFile]?: Imported<FieldsInFile[Key]> | null;
};

/**
 * What `seed` takes: a curve or a list of them, written in code or imported from JSON. JSON has no
 * enums, so this type allows any text for one, and `seed` checks it when it runs.
 */
export type Fixture = SeedCurve | FixtureCurve | readonly (SeedCurve | FixtureCurve)[];

type EnumKey = 'type' | 'originalGranularity' | 'aggregationRule' | 'granularity' | 'rule';

type EnumsIn<Fields> = Fields extends object
  ? Extract<Fields[keyof Fields & EnumKey], string>
  : never;

type EnumsOfCurve<Curve> = Curve extends object
  ? EnumsIn<Curve> | EnumsIn<Curve[keyof Curve & 'series']>
  : never;

/** The values of the enums in some curves and their series. */
type EnumsOf<Given> = EnumsOfCurve<Given extends readonly (infer Curve)[] ? Curve : Given>;

/**
 * A {@link Fixture}, or only {@link SeedCurve}s if all of the enums in `Given` are written in code, where
 * they can be checked. The first branch is there so that the compiler infers `Given` from an argument.
 */
export type CheckedFixture<Given> = [Given] extends [never]
  ? Given | Fixture
  : [EnumsOf<Given>] extends [never]
    ? Fixture
    : string extends EnumsOf<Given>
      ? Fixture
      : SeedCurve | readonly SeedCurve[];

/** A field that is checked later, by the registration or the write that it becomes part of. */
function later(like: WireType): Schema<never> {
  return z.optional(described(z.unknown(), { like })) as Schema<unknown> as Schema<never>;
}

const TEXT = { type: 'string' };
const PAIRS = { type: 'array', items: { type: 'array', description: 'A time and its value.' } };

const seedCurve = named(
  'SeedCurve',
  exactObject<SeedCurve>(() => ({
    provider: providerName,
    name: curveName,
    id: z.optional(positiveInteger),
    type: later(curveType),
    originalGranularity: later(granularity),
    originalTimezone: later(timeZone),
    aggregationRule: later(aggregationRule),
    unitOfMeasure: later(unitText),
    providerDescription: later(TEXT),
    tags: later({ type: 'object', additionalProperties: { type: 'array', items: TEXT } }),
    path: later(TEXT),
    transformId: later(positiveInteger),
    transform: later({
      type: 'object',
      description: 'As TimeTransformInput, with keys in camelCase.',
    }),
    derivedCfg: later({ type: 'object', description: 'As DerivedCfg, with keys in camelCase.' }),
    version: later(versionTime),
    series: z.optional(
      described(
        z.custom<TimeSeries>(isRecord, 'Give { start, granularity, timeZone, unit, values }.'),
        {
          type: 'object',
          description: 'A TimeSeries as JSON, or { start, granularity, timeZone, unit, values }.',
        },
      ),
    ),
    rows: later(PAIRS),
    marketAssessment: later(PAIRS),
    bidAsk: later(PAIRS),
    auctionRows: later(PAIRS),
  })),
);

/** The emulator checks the curves one by one, so that an error can say which is at fault. */
export const seedCurves: Endpoint<{ body: unknown }, readonly MarketData[]> = endpoint({
  method: 'POST',
  ...control('seed'),
  body: described(z.unknown(), { oneOf: [seedCurve, { type: 'array', items: seedCurve }] }),
  response: z.array(described(z.custom<MarketData>(), { likeDecoded: marketData })),
});

/**
 * Checks one curve of a fixture. A field that is null counts as absent.
 * @internal
 */
export function decodeSeedCurve(json: unknown): SeedCurve {
  const present = isRecord(json)
    ? Object.fromEntries(Object.entries(json).filter(([, value]) => (value ?? null) !== null))
    : json;
  return decode(seedCurve, present);
}
