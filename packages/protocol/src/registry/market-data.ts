import type { AggregationRule, Granularity, Interpolation } from '@wellhead/series';
import * as z from 'zod/mini';
import { ARROW_WRITES_FIELD } from '../arrow/media-type.js';
import { booleanParam, numberParam, textParam } from '../codec/params.js';
import { crossChecked, type Schema } from '../codec/schema.js';
import {
  aggregationRule,
  boxed,
  dictionary,
  eTag,
  granularity,
  numberedEnum,
  orElse,
  positiveInteger,
  timeZone,
  unitText,
} from '../codec/values.js';
import { named } from '../codec/wire-form.js';
import { type Fields, wireObject, wireParams } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { MarketDataType } from '../enums.js';
import { EXTENDED_JSON, PLAIN_JSON } from '../media-types.js';
import { type QualityStatus, qualityStatus, type RuleType, ruleType } from '../quality/status.js';
import { type DerivedCfg, derivedCfg, derivedCfgInput, findAlgorithmFault } from './derived.js';
import { type Enrichment, enrichmentFields } from './enrichment.js';
import { curveName, idParam, type MarketDataIdentifier, noIdYet, providerName } from './names.js';
import { anyTags, entryTags, type Tags } from './tags.js';
import { type TimeTransform, timeTransform } from './time-transform.js';

/** What the registry needs to know about a curve. */
export interface MarketDataInput {
  /** Absent or 0 on registering: the service gives the id. */
  readonly marketDataId?: number;
  /** The `eTag` of the entry as it was read. With it, an update is refused if the entry has changed since. */
  readonly eTag?: string;
  /** 1 to 50 characters, with no quotes, commas, colons, semicolons or outer spaces. */
  readonly providerName: string;
  /** 1 to 250 characters, unique for the provider. */
  readonly marketDataName: string;
  readonly type: MarketDataType;
  /** The length of the periods that its values are stored for. */
  readonly originalGranularity: Granularity;
  /** The IANA zone of those periods. */
  readonly originalTimezone: string;
  /**
   * Whether values are summed or averaged at another granularity. With `Undefined`, the default,
   * only the original granularity can be read. It has no effect on quotes and auctions.
   */
  readonly aggregationRule?: AggregationRule;
  /** The unit of the stored values, such as `MW` or `EUR/MWh`. */
  readonly unitOfMeasure?: string;
  readonly providerDescription?: string;
  readonly tags?: Tags;
  /** Its place in the access-control tree; `/marketdata/system/{provider}/{name}` by default. */
  readonly path?: string;
  /**
   * The id of its time transform. A daily or longer curve then stores that transform's periods,
   * such as gas days. An assessment cannot have one.
   */
  readonly transformId?: number;
  /** What it is computed from, if it is derived. */
  readonly derivedCfg?: DerivedCfg;
}

/** A registered curve. */
export interface MarketData extends MarketDataInput {
  readonly marketDataId: number;
  readonly eTag: string;
  readonly aggregationRule: AggregationRule;
  readonly tags: Tags;
  /** The time transform that `transformId` names. */
  readonly transform?: TimeTransform;
  /**
   * True if it holds records at any time. `originalGranularity` then only suggests a grid to read
   * it on. The official SDKs can thus list and query it. A new curve gets `Hour`, `FifteenMinute`
   * or `Minute`, by the distance between its records.
   */
  readonly irregular?: boolean;
  /** How the values of an irregular curve run from one point to the next. */
  readonly interpolation?: Interpolation;
  /** When the entry was made and last changed, as ISO text in UTC. */
  readonly created?: string;
  readonly lastUpdated?: string;
  /** When its data last changed, as ISO text in UTC. */
  readonly dataLastWrittenAt?: string;
  /**
   * The dates that its data spans, in its own zone. The end is excluded. A curve that is derived by
   * `Transform` has none: use `readCurveRange`.
   */
  readonly dataRangeStart?: string;
  readonly dataRangeEnd?: string;
  /**
   * For a curve that is derived by `Transform`: whether its SQL fails, and why. Absent if that is
   * not known.
   *
   * The SQL is tried on the present data, or on the newest ten versions. A search or a bulk
   * operation starts no further transform after two seconds, so read such an entry by itself.
   */
  readonly derivedError?: boolean;
  readonly derivedErrorMessage?: string;
  /** Only with `includeCurveSummary`. */
  readonly curveSummary?: CurveSummary;
  /** Only with `includeDataQuality`: its status under each type of rule that has checked it. */
  readonly dataQualityStatusSummary?: Readonly<Partial<Record<RuleType, QualityStatus>>>;
}

/** When a curve's data last changed, and the dates that it spans. The end is excluded. */
export type CurveSummary = Pick<
  MarketData,
  'dataLastWrittenAt' | 'dataRangeStart' | 'dataRangeEnd'
>;

const optionalText = z.optional(z.string());
const WIRE_NAMES = { transformId: 'TransformID', dataLastWrittenAt: 'DataLastWritedAt' };

export const curveType: Schema<MarketDataType> = numberedEnum(
  'MarketDataType',
  Object.values(MarketDataType),
);

const inputFields = (): Fields<MarketDataInput> => ({
  marketDataId: z.optional(z.int()),
  eTag: z.optional(eTag),
  providerName,
  marketDataName: curveName,
  originalGranularity: granularity,
  type: curveType,
  originalTimezone: timeZone,
  aggregationRule: z.optional(aggregationRule),
  transformId: z.optional(positiveInteger),
  providerDescription: optionalText,
  tags: z.optional(entryTags),
  path: optionalText,
  derivedCfg: z.optional(derivedCfgInput),
  unitOfMeasure: boxed(unitText),
});

/**
 * An error message if an entry's type does not go with its time transform or its `derivedCfg`.
 * @internal
 */
export function findEntryFault(entry: MarketDataInput): string | undefined {
  if (entry.type === 'MarketAssessment' && entry.transformId !== undefined)
    return `A MarketAssessment has no time transform. Leave out the transformId ${entry.transformId}.`;
  return entry.derivedCfg ? findAlgorithmFault(entry.type, entry.derivedCfg) : undefined;
}

function inputOf(fields: () => Fields<MarketDataInput>): Schema<MarketDataInput> {
  return named(
    'MarketDataInput',
    crossChecked(wireObject<MarketDataInput>(fields, WIRE_NAMES), findEntryFault),
  );
}

const summaryFields = (): Fields<CurveSummary> => ({
  dataLastWrittenAt: optionalText,
  dataRangeStart: optionalText,
  dataRangeEnd: optionalText,
});

// What another server has registered is read as it is, even where we would refuse to register it.
export const marketData: Schema<MarketData> = named(
  'MarketData',
  wireObject<MarketData>(
    () => ({
      ...inputFields(),
      marketDataId: z.int(),
      eTag: orElse(z.string(), () => ''),
      providerName: z.string(),
      marketDataName: z.string(),
      originalTimezone: z.string(),
      aggregationRule: orElse(aggregationRule, () => 'Undefined'),
      tags: orElse(anyTags, () => ({})),
      unitOfMeasure: boxed(z.string()),
      transformId: z.optional(z.int()),
      transform: z.optional(timeTransform),
      derivedCfg: z.optional(derivedCfg),
      irregular: z.optional(z.boolean()),
      interpolation: optionalText as Schema<Interpolation | undefined>,
      created: optionalText,
      lastUpdated: optionalText,
      derivedError: z.optional(z.boolean()),
      derivedErrorMessage: optionalText,
      ...summaryFields(),
      curveSummary: z.optional(wireObject(summaryFields, WIRE_NAMES)),
      dataQualityStatusSummary: z.optional(dictionary(ruleType, qualityStatus)),
    }),
    WIRE_NAMES,
  ),
);

const ENTITY = 'v2.1/marketdata/entity';

export const newEntry: Schema<MarketDataInput> = inputOf(() => ({
  ...inputFields(),
  marketDataId: noIdYet,
}));

/** The route that registers a curve. */
export const registerMarketData: Endpoint<{ body: MarketDataInput }, MarketData> = endpoint({
  method: 'POST',
  path: ENTITY,
  body: newEntry,
  response: marketData,
});

/** The route that reads a curve by id. */
export const readMarketDataById: Endpoint<{ id: number } & Enrichment, MarketData> = endpoint({
  method: 'GET',
  path: `${ENTITY}/:id`,
  params: wireParams<{ id: number } & Enrichment>(() => ({
    id: numberParam(positiveInteger),
    ...enrichmentFields(),
  })),
  response: marketData,
});

/** The route that reads a curve by provider and name. */
export const readMarketDataByName: Endpoint<MarketDataIdentifier & Enrichment, MarketData> =
  endpoint({
    method: 'GET',
    path: ENTITY,
    params: wireParams<MarketDataIdentifier & Enrichment>(
      () => ({
        provider: textParam(providerName),
        name: textParam(curveName),
        ...enrichmentFields(),
      }),
      { name: 'curveName' },
    ),
    answerTypes: [{ ...EXTENDED_JSON, addedFields: { [ARROW_WRITES_FIELD]: true } }, PLAIN_JSON],
    response: marketData,
  });

/** The route that updates a curve. */
export const updateMarketData: Endpoint<{ id: number; body: MarketDataInput }, MarketData> =
  endpoint({
    method: 'PUT',
    path: `${ENTITY}/:id`,
    params: idParam,
    body: inputOf(inputFields),
    response: marketData,
  });

/** The route that deletes a curve and its data. */
export const deleteMarketData: Endpoint<{ id: number }, void> = endpoint({
  method: 'DELETE',
  path: `${ENTITY}/:id`,
  params: idParam,
});

/** The route that changes how a curve is derived. */
export const updateDerivedConfiguration: Endpoint<
  { id: number; force?: boolean; body: DerivedCfg },
  MarketData
> = endpoint({
  method: 'POST',
  path: `${ENTITY}/:id/updateDerivedConfiguration`,
  safeToRepeat: true,
  params: wireParams<{ id: number; force?: boolean }>(() => ({
    id: numberParam(positiveInteger),
    force: z.optional(booleanParam()),
  })),
  body: derivedCfgInput,
  response: marketData,
});
