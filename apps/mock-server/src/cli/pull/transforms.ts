import type { TimeTransform } from '@wellhead/sdk';
import type { Client } from '../connect.js';

/** Ids differ between servers, so a transform is known by its name, in any letter case. */
export async function findNamesake(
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
  const local = await findNamesake(target, transform);
  if (!local) return (await target.registry.registerTimeTransformBase(input)).id;
  if (local.definedBy === 'User' && !shiftsAlike(local, transform))
    await target.registry.updateTimeTransformBase({ ...input, id: local.id, eTag: local.eTag });
  return local.id;
}
