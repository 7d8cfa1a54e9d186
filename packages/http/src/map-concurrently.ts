const AT_ONCE = 6;

/**
 * Maps a few items at a time, keeping their order. The signal that `map` is given follows the
 * caller's, and also aborts when one item fails, so that the others stop.
 */
export async function mapConcurrently<Item, Result>(
  items: readonly Item[],
  map: (item: Item, signal: AbortSignal) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result[]> {
  const results: Result[] = [];
  const queue = items.entries();
  const group = new AbortController();
  const follow = (): void => group.abort(signal?.reason);

  async function work(): Promise<void> {
    for (const [index, item] of queue) {
      group.signal.throwIfAborted();
      results[index] = await map(item, group.signal);
    }
  }

  signal?.throwIfAborted();
  signal?.addEventListener('abort', follow);
  try {
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    return results;
  } catch (error) {
    group.abort(error);
    throw error;
  } finally {
    signal?.removeEventListener('abort', follow);
  }
}
