import { onAbort } from './abortable.js';

/**
 * Starts `map` for all items at once, and gives the results in order. The client's concurrency
 * limit queues the requests. The signal passed to `map` aborts when the caller's does, or when
 * another item fails.
 */
export async function mapConcurrently<Item, Result>(
  items: readonly Item[],
  map: (item: Item, signal: AbortSignal | undefined) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result[]> {
  signal?.throwIfAborted();
  // Most queries make one request, and a signal is slow to make in Node.
  if (items.length <= 1) return Promise.all(items.map((item) => map(item, signal)));
  const group = new AbortController();
  const stopListening = onAbort(signal, () => group.abort(signal?.reason));
  const mapOrCancel = async (item: Item): Promise<Result> => {
    try {
      group.signal.throwIfAborted();
      return await map(item, group.signal);
    } catch (error) {
      group.abort(error);
      throw error;
    }
  };
  return Promise.all(items.map(mapOrCancel)).finally(stopListening);
}
