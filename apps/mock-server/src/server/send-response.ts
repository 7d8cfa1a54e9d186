import type { ServerResponse } from 'node:http';

/**
 * Writes a response. If its body fails, what came before still reaches the client, and the
 * connection then ends with the answer unfinished. The body's error is thrown.
 */
export async function sendResponse(response: Response, outgoing: ServerResponse): Promise<void> {
  outgoing.statusCode = response.status;
  for (const [name, value] of response.headers) outgoing.appendHeader(name, value);
  // One chunk is held back, so that a body of only one goes out with a Content-Length.
  let held: Uint8Array | undefined;
  try {
    for await (const chunk of response.body ?? []) {
      if (held) await write(outgoing, held);
      if (outgoing.destroyed) return;
      held = chunk;
    }
    outgoing.end(held);
  } catch (error) {
    await write(outgoing, held ?? new Uint8Array());
    outgoing.destroy();
    throw error;
  }
}

/** Resolves once the system has taken the chunk, or the client has left. */
function write(outgoing: ServerResponse, chunk: Uint8Array): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      outgoing.off('close', done);
      resolve();
    };
    outgoing.on('close', done).write(chunk, done);
  });
}
