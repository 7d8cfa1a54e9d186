import type { BatchResult } from '@wellhead/protocol';
import type { Snapshot, Transaction } from '../../store/store.js';

const RECEIPTS = 'batch-receipt';
const RECEIPTS_KEPT = 10_000;

/** The answer that a batch got, if it has been committed. */
export async function findReceipt(
  snapshot: Snapshot,
  batchId: string,
): Promise<BatchResult | null> {
  const document = await snapshot.findDocument(RECEIPTS, batchId);
  return document && (JSON.parse(document.body) as BatchResult);
}

/** Keeps the answer for a client that lost it, in place of the oldest one. */
export async function keepReceipt(
  writing: Transaction,
  batchId: string,
  result: BatchResult,
): Promise<void> {
  const id = await writing.nextNumber(RECEIPTS);
  await writing.putDocument(RECEIPTS, {
    id,
    name: batchId,
    eTag: '',
    body: JSON.stringify(result),
  });
  if (id > RECEIPTS_KEPT) await writing.deleteDocument(RECEIPTS, id - RECEIPTS_KEPT);
}
