import type { HttpClient } from '@wellhead/http';
import { versionOffsetWarning } from '@wellhead/http/internal';
import { type TimeInput, versionText } from './times.js';

/** Call it before the first request, so that `onWarning: 'throw'` leaves nothing written. */
export function warnOfVersionOffset(http: HttpClient, version: unknown): void {
  const warning = versionOffsetWarning([version]);
  if (warning) http.warn(warning);
}

/**
 * Checks a writer's version, and returns it as it was given. `upsertData` and `deleteData` also take
 * a `DateTime` where their types say text, and need it to warn of its offset.
 */
export function checkedVersion(version: TimeInput): string {
  versionText(version);
  return version as string;
}
