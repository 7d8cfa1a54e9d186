import { quote } from '@wellhead/protocol';
import type { Transaction } from '../../store/store.js';
import { Refusal } from '../refusal.js';

/** A tag that this tenant has not used. It has a GUID's shape, which the C# SDK needs of some. */
export async function nextETag(writing: Transaction): Promise<string> {
  const serial = await writing.nextNumber('etag');
  return `00000000-0000-4000-8000-${serial.toString(16).padStart(12, '0')}`;
}

/** Refuses a change that is based on an older version. One that names no version passes. */
export function requireFresh(subject: string, stored: string, given: string | undefined): void {
  if (given === undefined || given === stored) return;
  throw new Refusal(
    'stale',
    `${subject} has changed since the ETag ${quote(given)} was read. Read it again, and repeat the change.`,
  );
}
