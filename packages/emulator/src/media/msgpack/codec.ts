import { type Layout, layoutOf } from '@wellhead/protocol/internal/server';
import { checkSample, QUICKLY_PARSED_BYTES } from '../check-sample.js';
import type { Codec, DecodedBody, Decoding } from '../codec.js';
import { readBytes, tooLarge } from '../read-body.js';
import { malformed, readHeader, readUnsigned } from './header.js';
import { damaged, unpackLz4 } from './lz4.js';
import { type Outline, outlineOf } from './outline.js';
import { translate } from './translate.js';

const LZ4_EXTENSION = 99;
const INT32 = 0xd2;
const SAMPLE_ITEMS = 100;

/** MessagePack as Artesian's C# SDK sends it, bare or in one LZ4 block. It is read, and never written. */
export const msgpackCodec: Codec = {
  async decode(request, row, decoding): Promise<DecodedBody> {
    const bytes = await readBytes(request, decoding.limit);
    const check = (sample: unknown): void => checkSample(row, sample);
    return { body: await decodeMsgpack(bytes, layoutOf(row) as Layout, decoding, check) };
  },
};

/** The JSON value that the bytes stand for. It is built only once there is memory for it. */
export async function decodeMsgpack(
  bytes: Uint8Array,
  layout: Layout,
  decoding: Decoding,
  check?: (sample: unknown) => void,
): Promise<unknown> {
  if (bytes.length === 0) return undefined;
  const { root, weight } = await unwrap(bytes, decoding);
  await decoding.memory.reserve(weight);
  if (check && weight > QUICKLY_PARSED_BYTES)
    check(await translate(root, layout, decoding.pace, SAMPLE_ITEMS));
  return translate(root, layout, decoding.pace);
}

async function unwrap(bytes: Uint8Array, { limit, memory, pace }: Decoding): Promise<Outline> {
  const { kind, size, end } = readHeader(bytes, 0);
  if (kind !== 'extension' || bytes[end - 1] !== LZ4_EXTENSION)
    return outlineOf(bytes, memory.maxBytes, pace);
  if (end + size < bytes.length)
    throw malformed(`its value ends at byte ${end + size} of ${bytes.length}`);
  if (size < 5 || bytes[end] !== INT32) throw damaged('it does not open with its length as int32');
  const length = readUnsigned(bytes, end + 1, 4);
  if (length > limit) throw tooLarge(limit);
  // Small blocks can unpack to the limit, so they take turns. The share is given back before the
  // next is asked for, since requests that held one share and waited for another could block each other.
  await memory.reserve(Math.min(length, memory.maxBytes));
  try {
    const unpacked = await unpackLz4(bytes.subarray(end + 5), length, pace);
    return await outlineOf(unpacked, memory.maxBytes, pace);
  } finally {
    memory.free();
  }
}
