import type { Transaction } from '../../store/store.js';
import { WHOLE_LANE } from '../write/curve-writer.js';
import { clearPruned } from './pruned.js';

/** Drops what a deleted curve left under an id, so that the next curve there starts with no past. */
export async function forgetHistory(writing: Transaction, curve: number): Promise<void> {
  for (const lane of await writing.listLoggedLanes(curve))
    await writing.deleteLog({ curve, lane }, WHOLE_LANE, Number.MAX_SAFE_INTEGER);
  await clearPruned(writing, curve);
}
