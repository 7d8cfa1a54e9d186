import { Refusal } from '../engine/refusal.js';

/** Parses a JSON body, plain or compressed, and stops reading once it passes `limit` bytes. */
export async function readJsonBody(request: Request, limit: number): Promise<unknown> {
  const type = request.headers.get('Content-Type') ?? '';
  if (/msgpack/i.test(type))
    throw new Refusal('unreadable', `The emulator cannot read ${type}. Send the body as JSON.`);
  if (Number(request.headers.get('Content-Length')) > limit) throw tooLarge(limit);

  const text = request.body ? await readText(decompressed(request, request.body), limit) : '';
  if (text.trim() === '') return undefined;
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Refusal('invalid', `The body is not JSON: ${(error as Error).message}.`);
  }
}

type Bytes = ReadableStream<Uint8Array<ArrayBuffer>>;

function decompressed(request: Request, body: Bytes): Bytes {
  const encoding = request.headers.get('Content-Encoding')?.toLowerCase() ?? 'identity';
  if (encoding === 'identity') return body;
  if (encoding === 'gzip' || encoding === 'deflate')
    return body.pipeThrough(new DecompressionStream(encoding));
  throw new Refusal('unreadable', `The emulator cannot unpack ${encoding}. Use gzip, or nothing.`);
}

async function readText(body: Bytes, limit: number): Promise<string> {
  const reader = body.getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  try {
    for (let size = 0; ; ) {
      const { done, value } = await reader.read();
      if (done) return text + decoder.decode();
      size += value.length;
      if (size > limit) break;
      text += decoder.decode(value, { stream: true });
    }
  } catch {
    throw new Refusal('invalid', 'The body is cut off, badly packed or not UTF-8. Send it again.');
  }
  throw tooLarge(limit);
}

function tooLarge(limit: number): Refusal {
  return new Refusal('too-large', `The body passes the limit of ${limit} bytes. Send it in parts.`);
}
