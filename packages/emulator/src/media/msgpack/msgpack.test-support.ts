import { Encoder, ExtData } from '@msgpack/msgpack';
import { layoutOf } from '@wellhead/protocol/internal/server';
import lz4 from 'lz4js';
import { NEVER_PAUSE } from '../../engine/history/pace.js';
import { BodyMemory } from '../body-memory.js';
import { decodeMsgpack } from './codec.js';

export const LZ4_TYPE = 'application/x.msgpacklz4';

const encoder = new Encoder();

export const hex = (text: string) => new Uint8Array(Buffer.from(text.replaceAll(' ', ''), 'hex'));
const uint32 = (value: number) => hex(value.toString(16).padStart(8, '0'));
const joined = (parts) => new Uint8Array(Buffer.concat(parts));

/** Encodes a value with the library. A `Map` may have dates as keys, and bytes are taken as already encoded. */
export function pack(value) {
  if (value instanceof Uint8Array) return value;
  if (Array.isArray(value)) return joined([hex('dd'), uint32(value.length), ...value.map(pack)]);
  if (value?.constructor === Object) return pack(new Map(Object.entries(value)));
  if (!(value instanceof Map)) return encoder.encode(value);
  return joined([hex('df'), uint32(value.size), ...[...value].flat().map(pack)]);
}

/** A raw LZ4 block from another implementation, or undefined if that finds nothing to pack. */
export function lz4Block(bytes: Uint8Array) {
  const block = new Uint8Array(lz4.compressBound(bytes.length));
  const length = lz4.compressBlock(bytes, block, 0, bytes.length, new Uint32Array(2 ** 16));
  return length > 0 ? block.subarray(0, length) : undefined;
}

export const wrapper = (length: number, block) =>
  encoder.encode(new ExtData(99, joined([hex('d2'), uint32(length), block])));

export const wrapped = (bytes: Uint8Array) => wrapper(bytes.length, lz4Block(bytes));

export const posting = (body, type = LZ4_TYPE) => ({
  method: 'POST',
  headers: { 'Content-Type': type },
  body,
});

/** The JSON value that bytes stand for, in a layout or in that of a path. */
export function meaningIn(layout, bytes: Uint8Array) {
  const decoding = { limit: 2 ** 26, memory: new BodyMemory(2 ** 28).share(), pace: NEVER_PAUSE };
  return decodeMsgpack(
    bytes,
    layout.includes?.('/') ? layoutOf({ path: layout }) : layout,
    decoding,
  );
}

/** An upsert of Acme/Load in UTC, with these later slots. */
export const upsertOf = (slots) =>
  pack(Object.assign([['Acme', 'Load'], null, 'UTC', ...Array(9).fill(null)], slots));
