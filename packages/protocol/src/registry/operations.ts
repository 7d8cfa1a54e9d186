import type { AggregationRule } from '@wellhead/series';
import * as z from 'zod/mini';
import { chosenBy, rule, type Schema } from '../codec/schema.js';
import {
  aggregationRule,
  boxed,
  eTag,
  listOf,
  numberedEnum,
  positiveInteger,
  timeZone,
  unitText,
} from '../codec/values.js';
import { described } from '../codec/wire-form.js';
import { wireObject } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { OperationType } from '../enums.js';
import { type MarketData, marketData } from './market-data.js';
import { facetValue, tagKey } from './tags.js';

interface Tag {
  readonly tagKey: string;
  readonly tagValue: string;
}

interface Step<Type extends OperationType, Params> {
  readonly type: Type;
  readonly params: Params;
}

/**
 * One change to a curve's entry. Where `value` can be null, that clears the field. `EnableTag` and
 * `DisableTag` add or remove one value of a tag.
 */
export type Operation<Unit = string> =
  | Step<'EnableTag' | 'DisableTag', Tag>
  | Step<'UpdateAggregationRule', { readonly value: AggregationRule }>
  | Step<'UpdateTimeTransformID', { readonly value: number | null }>
  | Step<'UpdateOriginalTimeZone', { readonly value: string }>
  | Step<'UpdateProviderDescription', { readonly value: string | null }>
  | Step<'UpdateUnitOfMeasure', { readonly value: Unit | null }>;

/** Changes to make, in order, to each of some curves. */
export interface Operations<Unit = string> {
  /** With an `eTag`, a curve must not have changed since it was read. */
  readonly ids: readonly { readonly id: number; readonly eTag?: string }[];
  readonly operationList: readonly Operation<Unit>[];
}

const tag = wireObject<Tag>(() => ({ tagKey, tagValue: facetValue }));
const settingOf = <Value>(value: Schema<Value>): Schema<{ value: Value }> =>
  wireObject<{ value: Value }>(() => ({ value }));

/** Null travels as no `Value` at all. A caller must say null, so that a misspelling clears nothing. */
function clearableOf<Value>(value: Schema<Value | undefined>): Schema<{ value: Value | null }> {
  const given = z.custom<Value | null>((v) => v !== undefined, 'Give one, or null to clear it.');
  return z.codec(settingOf(value), z.object({ value: given }), {
    decode: (params) => ({ value: params.value ?? null }),
    encode: (params) => ({ value: params.value ?? undefined }),
  });
}

const PARAMS: Readonly<Record<OperationType, Schema<unknown>>> = {
  EnableTag: tag,
  DisableTag: tag,
  UpdateAggregationRule: settingOf(aggregationRule),
  UpdateTimeTransformID: clearableOf(z.optional(positiveInteger)),
  UpdateOriginalTimeZone: settingOf(timeZone),
  UpdateProviderDescription: clearableOf(z.optional(z.string())),
  UpdateUnitOfMeasure: clearableOf(boxed(unitText)),
};

const type = z.enum(OperationType);
const variants = new Map<unknown, Schema<unknown>>(
  Object.entries(PARAMS).map(([name, params]) => [name, z.object({ type, params })]),
);

const oneOf = Object.entries(PARAMS).map(([name, Params]) => ({
  properties: { Type: { const: name }, Params },
}));

const operation = chosenBy<Operation>(
  described(
    wireObject<{ type: string; params: unknown }>(() => ({
      type: numberedEnum('OperationType', Object.values(OperationType), 1),
      params: z.unknown(),
    })),
    { title: 'Operation', oneOf },
  ),
  (step) => variants.get((step as Operation | null)?.type) ?? z.object({ type }),
);

const target = wireObject<Operations['ids'][number]>(
  () => ({
    id: positiveInteger,
    eTag: z.optional(
      eTag.check(rule((text) => (text.trim() ? undefined : 'Give an ETag, or leave it out.'))),
    ),
  }),
  { id: 'ID' },
);

/** The route that applies operations to curves. */
export const performOperations: Endpoint<{ body: Operations }, readonly MarketData[]> = endpoint({
  method: 'POST',
  path: 'v2.1/marketdata/operations',
  safeToRepeat: true,
  body: wireObject<Operations>(() => ({ ids: listOf(target), operationList: listOf(operation) }), {
    ids: 'IDS',
  }),
  response: listOf(marketData),
});
