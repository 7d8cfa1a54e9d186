import { onAbort } from './abortable.js';

/**
 * Maps all items, which the client's concurrency limit then paces, keeping their order. The signal
 * that `map` is given follows the caller's, and also aborts when one item fails, so that the others stop.
 */
export async function mapConcurrently<Item, Result>(
  items: readonly Item[],
  map: (item: Item, signal: AbortSignal) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result[]> {
  signal?.throwIfAborted();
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
