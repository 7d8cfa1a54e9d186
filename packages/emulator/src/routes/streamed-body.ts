/**
 * A body that begins with a piece already made, and makes the rest as fast as they are read. The
 * status has gone by then, so a failure breaks the stream off, and its cause goes to `onError`.
 */
export function streamedBody<Piece>(
  first: Piece,
  rest: AsyncGenerator<Piece, Piece | undefined>,
  toBytes: (piece: Piece) => Uint8Array,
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
