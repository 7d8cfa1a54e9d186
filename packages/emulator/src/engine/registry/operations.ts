import type { MarketData, Operation, Operations, Tags } from '@wellhead/protocol';
import type { Tenant } from '../tenant.js';
import type { Curve } from './curve.js';
import { revise } from './revise.js';

export function performOperations(
  tenant: Tenant,
  { ids, operationList }: Operations,
): Promise<MarketData[]> {
  return revise(tenant, ids, (curve) => operationList.reduce(apply, curve));
}

function apply(curve: Curve, { type, params }: Operation): Curve {
  switch (type) {
    case 'EnableTag':
    case 'DisableTag':
      return { ...curve, tags: withTag(curve.tags, params, type === 'EnableTag') };
    case 'UpdateAggregationRule':
      return { ...curve, aggregationRule: params.value };
    case 'UpdateTimeTransformID':
      return { ...curve, transformId: params.value ?? undefined };
    case 'UpdateOriginalTimeZone':
      return { ...curve, originalTimezone: params.value };
    case 'UpdateProviderDescription':
      return { ...curve, providerDescription: params.value ?? undefined };
    case 'UpdateUnitOfMeasure':
      return { ...curve, unitOfMeasure: params.value ?? undefined };
  }
}

function withTag(
  tags: Tags,
  { tagKey, tagValue }: { readonly tagKey: string; readonly tagValue: string },
  isEnabled: boolean,
): Tags {
  const all = new Map(Object.entries(tags));
  const values = new Set(all.get(tagKey));
  if (isEnabled) values.add(tagValue);
  else values.delete(tagValue);
  if (values.size > 0) all.set(tagKey, [...values]);
  else all.delete(tagKey);
  return Object.fromEntries(all);
}
