import { quote } from '@wellhead/protocol';
import type { Transaction } from '../../store/store.js';
import { Refusal } from '../refusal.js';

/** A new ETag for this tenant. It looks like a GUID, because the C# SDK parses some as one. */
export async function nextETag(writing: Transaction): Promise<string> {
  const serial = await writing.nextNumber('etag');
  return `00000000-0000-4000-8000-${serial.toString(16).padStart(12, '0')}`;
}

/** Refuses a change whose ETag is out of date. A change with no ETag is accepted. */
export function requireFresh(subject: string, stored: string, given: string | undefined): void {
  if (given === undefined || given === stored) return;
  throw new Refusal(
    'stale',
    `${subject} has changed since the ETag ${quote(given)} was read. Read it again, and repeat the change.`,
  );
}
