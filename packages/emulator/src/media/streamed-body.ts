/**
 * A body that begins with a block already made, and makes the rest as fast as they are read. The
 * status has gone by then, so a failure breaks the stream off, and its cause goes to `onError`.
 */
export function streamedBody<Block>(
  first: Block,
  rest: AsyncGenerator<Block, Block | undefined>,
  toBytes: (block: Block) => Uint8Array,
  onError: (error: unknown) => void,
): ReadableStream<Uint8Array> {
  let isCancelled = false;
  return new ReadableStream<Uint8Array>({
    start: (controller) => controller.enqueue(toBytes(first)),
    pull: async (controller) => {
      const { done, value } = await rest.next().catch((error: unknown) => {
        onError(error);
        throw new Error('The server failed while answering.');
      });
      if (isCancelled) return;
      if (value !== undefined) controller.enqueue(toBytes(value));
      if (done) controller.close();
    },
    cancel: async () => {
      isCancelled = true;
      await rest.return(undefined);
    },
  });
}
