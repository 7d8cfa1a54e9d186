import type { Warning } from '@wellhead/http';
import type { FetchedCurves } from '../results/fetch-curves.js';
import type { QueryMetadata } from '../results/query-metadata.js';
import { listSome, nameOf } from './wording.js';

/**
 * The service skips unknown ids in silence. The registry tells them from curves with no data.
 * If it cannot be read, the absence of rows stands, since a known curve gets a row per period.
 */
export async function unknownId(
  { idsWithoutRows, unknownNames }: FetchedCurves<unknown>,
  metadata: QueryMetadata,
): Promise<Warning | null> {
  await metadata.load(idsWithoutRows);
  const unknown = new Set([
    ...idsWithoutRows.filter((id) => metadata.get(id) === null).map(String),
    ...unknownNames.map(nameOf),
  ]);
  if (unknown.size === 0) return null;
  return {
    code: 'UNKNOWN_ID',
    message:
      `No curve was found for ${listSome([...unknown])}, so the result has no rows for ` +
      `${unknown.size === 1 ? 'it' : 'them'}. Check the id or name, and the tenant in baseUrl.`,
  };
}
