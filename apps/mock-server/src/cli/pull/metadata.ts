import { isDeepStrictEqual } from 'node:util';
import { type MarketDataInput, registerWithId } from '@wellhead/protocol';
import type { MarketData, TimeTransform } from '@wellhead/sdk';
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
  // An update cannot give an assessment a rule, so a difference there would never go away.
  const { aggregationRule } = curve.type === 'MarketAssessment' ? local : curve;
  const isSame = isDeepStrictEqual({ ...entry, aggregationRule }, entryOf(local));
  if (isSame && transformId === local.transformId) return false;
  await registry.updateMarketData({
    ...entry,
    marketDataId: local.marketDataId,
    transformId,
    eTag: local.eTag,
  });
  return true;
}

/** Ids differ between servers, so a transform is known by its name, in any letter case. */
export async function findTransformByName(
  { registry }: Client,
  { name }: TimeTransform,
): Promise<TimeTransform | null> {
  for await (const local of registry.iterateTimeTransforms())
    if (local.name.toLowerCase() === name.toLowerCase()) return local;
  return null;
}

export function shiftsAlike(a: TimeTransform, b: TimeTransform): boolean {
  return (['period', 'positiveShift', 'negativeShift'] as const).every((key) => a[key] === b[key]);
}

/** Gives the local id of the source's transform, which it registers or updates if need be. */
export async function copyTransform(target: Client, transform: TimeTransform): Promise<number> {
  const { name, period, positiveShift, negativeShift } = transform;
  const input = { name, period, positiveShift, negativeShift };
  const local = await findTransformByName(target, transform);
  if (!local) return (await target.registry.registerTimeTransformBase(input)).id;
  if (local.definedBy === 'User' && !shiftsAlike(local, transform))
    await target.registry.updateTimeTransformBase({ ...input, id: local.id, eTag: local.eTag });
  return local.id;
}
