import { expect, it, vi } from 'vitest';
import { hourly, openService } from '../emulator.test-support.js';
import { DroppedConnectionError } from '../faults/dropped-connection-error.js';
import { createMemoryStore } from '../store/memory-store.js';

/** Queries five curves, and aborts as the first of them is about to be read. */
async function abortedQuery(reason) {
  const [memory, leaving, onError] = [createMemoryStore(), new AbortController(), vi.fn()];
  const onChunks = vi.fn(() => leaving.abort(reason));
  const read = (tenant, work) =>
    memory.read(tenant, (snapshot) => {
      const readChunks = snapshot.readChunks.bind(snapshot);
      snapshot.readChunks = (...args) => {
        onChunks();
        return readChunks(...args);
      };
      return work(snapshot);
    });
  const service = openService({ store: { ...memory, read }, onError });
  const ids = [];
  for (const Name of ['a', 'b', 'c', 'd', 'e']) {
    ids.push((await service.register({ MarketDataName: Name })).MarketDataId);
    await service.write(hourly('2024-01-01T00:00:00Z', [7]), { ID: { Provider: 'Acme', Name } });
  }
  const path = `query/v1.0/ts/Day/2024-01-01/2024-01-02?id=${ids.join(',')}`;
  return { answer: service.send(path, { signal: leaving.signal }), onChunks, onError };
}

it('stops a query that has sent no rows yet when its client leaves', async () => {
  const { answer, onChunks, onError } = await abortedQuery(new Error('gone'));
  await expect(answer).rejects.toThrow('gone');
  expect(onChunks).toHaveBeenCalledTimes(1);
  expect(onError).not.toHaveBeenCalled();
});

it('finishes a query while the server closes', async () => {
  const { answer } = await abortedQuery(new DroppedConnectionError());
  expect((await (await answer).json()).map((row) => row.D)).toEqual([7, 7, 7, 7, 7]);
});
