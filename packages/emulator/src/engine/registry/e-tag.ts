import type { Transaction } from '../../store/store.js';

/** A tag that this tenant has not used. It has a GUID's shape, which the C# SDK needs of some. */
export async function nextETag(writing: Transaction): Promise<string> {
  const serial = await writing.nextNumber('etag');
  return `00000000-0000-4000-8000-${serial.toString(16).padStart(12, '0')}`;
}
