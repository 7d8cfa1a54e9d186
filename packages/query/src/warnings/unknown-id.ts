import type { Warning } from '@wellhead/http';
import type { MarketDataIdentifier } from '@wellhead/protocol';
import { listSome, nameOf } from './wording.js';

/** Warns of curves that do not exist, since the service leaves them out without an error. */
export function unknownId(
  ids: readonly number[],
  names: readonly MarketDataIdentifier[],
): Warning | null {
  const unknown = new Set([...ids.map(String), ...names.map(nameOf)]);
  if (unknown.size === 0) return null;
  return {
    code: 'UNKNOWN_ID',
    message:
      `No curve was found for ${listSome([...unknown])}, so the result has no rows for ` +
      `${unknown.size === 1 ? 'it' : 'them'}. Check the id or name, and the tenant in baseUrl.`,
  };
}
