import type { DeleteData, Upsert } from '@wellhead/protocol';
import { versionText } from './times.js';

export const DEFER_FIELDS = { deferCommandExecution: 'read', deferDataGeneration: 'read' } as const;

/** Fills in what the official SDKs always send, since the service's own defaults are unknown. */
export function withDefaults<Write extends Upsert | DeleteData>(write: Write): Write {
  return {
    ...write,
    version: write.version === undefined ? undefined : versionText(write.version),
    deferCommandExecution: write.deferCommandExecution ?? false,
    deferDataGeneration: write.deferDataGeneration ?? true,
  };
}
