import type { Transaction } from '../../store/store.js';
import { WHOLE_LANE } from '../write/curve-writer.js';
import { clearPruned } from './pruned.js';

/** Deletes the history of a deleted curve, so that a new curve with its id starts with none. */
export async function forgetHistory(writing: Transaction, curve: number): Promise<void> {
  for (const lane of await writing.listLoggedLanes(curve))
    await writing.deleteLog({ curve, lane }, WHOLE_LANE, Number.MAX_SAFE_INTEGER);
  await clearPruned(writing, curve);
}
