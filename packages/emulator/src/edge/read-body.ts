import { Refusal } from '../engine/refusal.js';

/** Parses a JSON body, plain or compressed, and stops reading once it passes `limit` bytes. */
export async function readJsonBody(request: Request, limit: number): Promise<unknown> {
  const type = request.headers.get('Content-Type') ?? '';
  if (/msgpack|apache\.arrow/i.test(type))
    throw new Refusal('unreadable', `The emulator cannot read ${type}. Send the body as JSON.`);

  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  await readChunks(request, limit, (chunk) => {
    text += decoder.decode(chunk, { stream: chunk !== undefined });
  });
  if (text.trim() === '') return undefined;
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Refusal('invalid', `The body is not JSON: ${(error as Error).message}.`);
  }
}

/** The same for a binary body. */
export async function readBytes(request: Request, limit: number): Promise<Uint8Array> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  await readChunks(request, limit, (chunk) => chunk && chunks.push(chunk));
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

type Bytes = ReadableStream<Uint8Array<ArrayBuffer>>;

function decompressed(request: Request, body: Bytes): Bytes {
  const encoding = request.headers.get('Content-Encoding')?.toLowerCase() ?? 'identity';
  if (encoding === 'identity') return body;
  if (encoding === 'gzip' || encoding === 'deflate')
    return body.pipeThrough(new DecompressionStream(encoding));
  throw new Refusal('unreadable', `The emulator cannot unpack ${encoding}. Use gzip, or nothing.`);
}

/** `take` gets each chunk, and then undefined. */
async function readChunks(
  request: Request,
  limit: number,
  take: (chunk: Uint8Array<ArrayBuffer> | undefined) => void,
): Promise<void> {
  if (Number(request.headers.get('Content-Length')) > limit) throw tooLarge(limit);
  if (!request.body) return;
  const reader = decompressed(request, request.body).getReader();
  try {
    for (let size = 0; ; ) {
      const { done, value } = await reader.read();
      size += value?.length ?? 0;
      if (size > limit) break;
      take(value);
      if (done) return;
    }
  } catch {
    throw new Refusal('invalid', 'The body is cut off, badly packed or not UTF-8. Send it again.');
  }
  throw tooLarge(limit);
}

function tooLarge(limit: number): Refusal {
  return new Refusal('too-large', `The body passes the limit of ${limit} bytes. Send it in parts.`);
}
