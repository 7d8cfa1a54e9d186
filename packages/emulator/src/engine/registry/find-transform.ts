import type { TimeTransform } from '@wellhead/protocol';
import { SYSTEM_TRANSFORMS } from '@wellhead/protocol/internal';
import type { Snapshot, StoredDocument } from '../../store/store.js';

export const TRANSFORMS = 'transform';

/** A system or user transform, by its id or by its name in any letter case. */
export async function findTimeTransform(
  snapshot: Snapshot,
  idOrName: number | string,
): Promise<TimeTransform | null> {
  const key = typeof idOrName === 'string' ? idOrName.toUpperCase() : idOrName;
  const system = SYSTEM_TRANSFORMS.find(({ id, name }) => id === key || name === key);
  if (system) return system;
  const document = await (typeof key === 'string'
    ? snapshot.findDocument(TRANSFORMS, key)
    : snapshot.getDocument(TRANSFORMS, key));
  return document && toTransform(document);
}

export function toTransform({ id, eTag, body }: StoredDocument): TimeTransform {
  return {
    ...(JSON.parse(body) as TimeTransform),
    type: 'SimpleShift',
    definedBy: 'User',
    id,
    eTag,
  };
}
