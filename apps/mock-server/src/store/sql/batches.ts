import { setImmediate as nextTurn } from 'node:timers/promises';

/**
 * The most rows that one statement handles. SQLite runs on the event loop, so long work is cut into
 * short statements, and other requests get a turn between them.
 */
export const BATCH_ROWS = 128;

/** Repeats `step`, which returns how many rows it handled, until a batch is not full. */
export async function repeatBatches(step: () => Promise<number>): Promise<void> {
  while ((await step()) === BATCH_ROWS) await nextTurn();
}

/** Collects every batch. `read` is given the last row so far, and returns those that follow it. */
export async function readBatches<Row>(
  read: (last: Row | undefined) => Promise<Row[]>,
): Promise<Row[]> {
  const rows: Row[] = [];
  await repeatBatches(async () => {
    const batch = await read(rows.at(-1));
    rows.push(...batch);
    return batch.length;
  });
  return rows;
}

export async function writeBatches<Row>(
  rows: readonly Row[],
  write: (batch: Row[]) => Promise<unknown>,
): Promise<void> {
  for (let from = 0; from < rows.length; from += BATCH_ROWS) {
    if (from > 0) await nextTurn();
    await write(rows.slice(from, from + BATCH_ROWS));
  }
}
