import { isDeepStrictEqual } from 'node:util';
import { type MarketDataInput, registerWithId } from '@wellhead/protocol';
import type { MarketData } from '@wellhead/sdk';
import type { Client } from '../connect.js';

/** The metadata to copy. It leaves out the transform, whose id differs between servers. */
function entryOf(curve: MarketData): MarketDataInput {
  return {
    providerName: curve.providerName,
    marketDataName: curve.marketDataName,
    type: curve.type,
    originalGranularity: curve.originalGranularity,
    originalTimezone: curve.originalTimezone,
    aggregationRule: curve.aggregationRule,
    unitOfMeasure: curve.unitOfMeasure,
    providerDescription: curve.providerDescription,
    tags: curve.tags,
    path: curve.path,
  };
}

export function registerCopy({ http }: Client, curve: MarketData): Promise<MarketData> {
  return http.call(registerWithId, { id: curve.marketDataId, body: entryOf(curve) });
}

/** Makes the local entry equal to the source's. Returns whether that changed it. */
export async function updateCopy(
  { registry }: Client,
  { curve, local }: { curve: MarketData; local: MarketData },
  transformId: number | undefined,
): Promise<boolean> {
  const entry = { ...entryOf(curve), path: curve.path ?? local.path };
  if (isDeepStrictEqual(entry, entryOf(local)) && transformId === local.transformId) return false;
  await registry.updateMarketData({
    ...entry,
    marketDataId: local.marketDataId,
    transformId,
    eTag: local.eTag,
  });
  return true;
}
