import { Refusal } from '../../engine/refusal.js';

export type Kind = 'small' | 'number' | 'text' | 'binary' | 'extension' | 'list' | 'map';

/** The start of a MessagePack value. */
export interface Header {
  readonly kind: Kind;
  /** The items of a list, the entries of a map, or else the bytes that follow the header. */
  readonly size: number;
  /** The offset after the header. An extension's type is the byte before it. */
  readonly end: number;
}

/** A value's size is fixed by its first byte, or given by the next `sizeBytes`. */
interface Format {
  readonly kind: Kind;
  readonly size: number;
  readonly sizeBytes: number;
}

const fixed = (kind: Kind, sizes: readonly number[]): Format[] =>
  sizes.map((size) => ({ kind, size, sizeBytes: 0 }));
const counted = (kind: Kind, widths: readonly number[]): Format[] =>
  widths.map((sizeBytes) => ({ kind, size: 0, sizeBytes }));
const below = (count: number): number[] => [...Array(count).keys()];

/** By first byte, as in the MessagePack specification. `small` is nil, a boolean or a one-byte integer. */
const FORMATS: readonly (Format | undefined)[] = [
  ...fixed('small', Array(128).fill(0)),
  ...fixed('map', below(16)),
  ...fixed('list', below(16)),
  ...fixed('text', below(32)),
  ...fixed('small', [0]),
  undefined,
  ...fixed('small', [0, 0]),
  ...counted('binary', [1, 2, 4]),
  ...counted('extension', [1, 2, 4]),
  ...fixed('number', [4, 8, 1, 2, 4, 8, 1, 2, 4, 8]),
  ...fixed('extension', [1, 2, 4, 8, 16]),
  ...counted('text', [1, 2, 4]),
  ...counted('list', [2, 4]),
  ...counted('map', [2, 4]),
  ...fixed('small', Array(32).fill(0)),
];

/** Reads the header at an offset, and refuses one that claims more than the rest of the bytes can hold. */
export function readHeader(bytes: Uint8Array, at: number): Header {
  if (at >= bytes.length) throw malformed('it ends in the middle of a value');
  const format = FORMATS[bytes[at] as number];
  if (!format) throw malformed(`byte ${at} starts no value`);
  const { kind, sizeBytes } = format;
  const end = at + 1 + sizeBytes + (kind === 'extension' ? 1 : 0);
  if (end > bytes.length) throw malformed('it ends in the middle of a value');
  const size = sizeBytes === 0 ? format.size : readUnsigned(bytes, at + 1, sizeBytes);
  if (end + (kind === 'map' ? 2 * size : size) > bytes.length)
    throw malformed(
      `the value at byte ${at} claims a length of ${size}, but the body ends at byte ${bytes.length}`,
    );
  return { kind, size, end };
}

/** A big-endian integer of up to 4 bytes. */
export function readUnsigned(bytes: Uint8Array, from: number, width: number): number {
  let value = 0;
  for (let at = from; at < from + width; at++) value = value * 256 + (bytes[at] as number);
  return value;
}

export function malformed(fault: string): Refusal {
  return new Refusal(
    'invalid',
    `The body is not MessagePack: ${fault}. Send one whole value, or JSON as application/json.`,
  );
}
