/** A body as axios streams it: a web stream from fetch, and a Node stream from http. Mock adapters give text. */
export type BodyStream = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array> | string | null;

/** Reads a body one chunk at a time. */
export interface ChunkReader {
  /** Undefined at the end. */
  next(): Promise<Uint8Array | undefined>;
  /** Lets go of the connection, whether or not the body has been read to its end. */
  close(): void;
}

export function readChunks(body: BodyStream): ChunkReader {
  if (!body || typeof body === 'string') return readChunks(new Blob([body ?? '']).stream());
  // Not every browser can iterate a web stream.
  if ('getReader' in body) {
    const reader = body.getReader();
    return {
      next: async () => (await reader.read()).value,
      close: () => void reader.cancel().catch(() => {}),
    };
  }
  const iterator = body[Symbol.asyncIterator]();
  return {
    next: async () => (await iterator.next()).value,
    close: () => void iterator.return?.().catch(() => {}),
  };
}
