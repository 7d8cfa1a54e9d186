import type { BatchResult } from '@wellhead/protocol';
import type { Snapshot, Transaction } from '../../store/store.js';

const RECEIPTS = 'batch-receipt';
const RECEIPTS_KEPT = 10_000;

/** The result of a batch that is already committed, or null. */
export async function findReceipt(
  snapshot: Snapshot,
  batchId: string,
): Promise<BatchResult | null> {
  const document = await snapshot.findDocument(RECEIPTS, batchId);
  return document && (JSON.parse(document.body) as BatchResult);
}

/** Stores a batch's result, so that a retry gets it again. Only the latest results are kept. */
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
