import type { ServerResponse } from 'node:http';
import { GzipEncoder, type GzipRule } from './gzip.js';
import { takeTurns } from './take-turns.js';

/**
 * Writes a response as fast as the client reads it, and cancels its body if the client leaves. If
 * the body fails, what came before still reaches the client, and the connection then ends with the
 * answer unfinished. The body's error is thrown.
 */
export async function sendResponse(
  response: Response,
  outgoing: ServerResponse,
  shouldGzip: GzipRule,
): Promise<void> {
  outgoing.statusCode = response.status;
  for (const [name, value] of response.headers) outgoing.appendHeader(name, value);
  if (response.body) outgoing.appendHeader('Vary', 'Accept-Encoding');

  let gzip: GzipEncoder | undefined;
  async function encode(block: Uint8Array, isLast = false): Promise<Uint8Array> {
    if (!outgoing.headersSent && !gzip && shouldGzip(block)) {
      outgoing.setHeader('Content-Encoding', 'gzip').removeHeader('Content-Length');
      gzip = new GzipEncoder();
    }
    return gzip ? gzip.encode(block, isLast) : block;
  }

  // One block is held back, so that a body of only one goes out with a Content-Length.
  let held: Uint8Array | undefined;
  // `for await` would release the stream at its end, for which Node makes an error with a stack.
  const reader = response.body?.getReader();
  try {
    for (let step = await reader?.read(); step?.value; step = await reader?.read()) {
      if (held) await write(outgoing, await encode(held)).then(() => takeTurns());
      if (outgoing.destroyed) return await reader?.cancel();
      held = step.value;
    }
    outgoing.end(held && (await encode(held, true)));
  } catch (error) {
    await reader?.cancel().catch(() => undefined);
    await write(outgoing, held ? await encode(held) : new Uint8Array());
    outgoing.destroy();
    throw error;
  } finally {
    gzip?.close();
  }
}

/** Resolves once the system has taken the block, or the client has left. */
function write(outgoing: ServerResponse, block: Uint8Array): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      outgoing.off('close', done);
      resolve();
    };
    outgoing.on('close', done).write(block, done);
  });
}
