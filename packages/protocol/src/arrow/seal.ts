import { ProtocolError } from '../protocol-error.js';

// Arrow has no checksum, and its readers take a stream that stops between batches for a whole one.
// So the last batch carries a seal: a mark, and a checksum of all other bytes of the stream.
// The checksum is not a standard one, and must stay as it is: release 1 clients check it in every
// answer, and release 1 servers in every upsert. Either would refuse another as damage.
const MARK = 'wellhead-v1:';
const DIGITS = 8;
const SEAL_WITHIN = 1024;

export const BLANK_SEAL = MARK + '0'.repeat(DIGITS);

/** Continues the checksum `sum` over `bytes`, which are whole, aligned 32-bit words. A change to any one word changes it. */
export function checksum(sum: number, bytes: Uint8Array): number {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  const { length } = words;
  let next = sum | 0;
  let index = 0;
  // Unrolled for speed.
  for (; index < length - 3; index += 4) {
    next = mix(mix(next, words[index] as number), words[index + 1] as number);
    next = mix(mix(next, words[index + 2] as number), words[index + 3] as number);
  }
  for (; index < length; index++) next = mix(next, words[index] as number);
  return next;
}

function mix(sum: number, word: number): number {
  return (((sum << 13) | (sum >>> 19)) + Math.imul(word, 0x9e3779b1)) | 0;
}

/** Fills in the blank seal of a stream's last block of bytes, given the checksum of all before it. */
export function seal(last: Uint8Array, sum: number): void {
  const at = findDigits(last);
  last.set(new TextEncoder().encode(digitsOf(last, at, sum)), at);
}

/** @throws {@link ProtocolError} unless these aligned bytes are a whole stream, as it was sent. */
export function requireSealed(stream: Uint8Array): void {
  const at = findDigits(stream);
  const isSealed =
    stream.length % 8 === 0 &&
    at % 4 === 0 &&
    String.fromCharCode(...stream.subarray(at, at + DIGITS)) === digitsOf(stream, at, 0);
  if (!isSealed) throw new ProtocolError('The Arrow stream is cut off or damaged.');
}

function findDigits(bytes: Uint8Array): number {
  const from = Math.max(0, bytes.length - SEAL_WITHIN);
  const at = String.fromCharCode(...bytes.subarray(from)).lastIndexOf(MARK);
  return at < 0 ? -1 : from + at + MARK.length;
}

function digitsOf(bytes: Uint8Array, at: number, sum: number): string {
  const total = checksum(checksum(sum, bytes.subarray(0, at)), bytes.subarray(at + DIGITS));
  return (total >>> 0).toString(16).padStart(DIGITS, '0');
}
