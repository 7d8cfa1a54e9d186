import { invalidArgument, TableError } from '../table-error.js';

/** Below the longest string that V8 can hold. */
const MAX_BYTES = 500_000_000;
const SAVE_AS_CSV = 'Save it as CSV in UTF-8.';

/** Bytes to text, with no byte order mark and `\n` for every line end. */
export function decode(input: string | Uint8Array | ArrayBuffer): string {
  const text = typeof input === 'string' ? input : decodeBytes(toBytes(input));
  if (text.includes('\0')) {
    throw new TableError('UNREADABLE_FILE', {
      problem: 'The file is binary, or text in UTF-16.',
      remedy: SAVE_AS_CSV,
    });
  }
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

function toBytes(input: unknown): Uint8Array {
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  if (ArrayBuffer.isView(input))
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  throw invalidArgument('The file', input, 'Give its content as text or bytes.');
}

function decodeBytes(bytes: Uint8Array): string {
  if (bytes.length > MAX_BYTES) {
    throw new TableError('TOO_LARGE', {
      problem: `The file has ${bytes.length} bytes, and the limit is ${MAX_BYTES}.`,
      remedy: 'Split it.',
    });
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder().decode(bytes);
    throw new TableError('UNREADABLE_FILE', {
      line: text.slice(0, text.indexOf('\uFFFD')).split(/\r\n?|\n/).length,
      problem: 'The file is not text in UTF-8.',
      remedy: SAVE_AS_CSV,
    });
  }
}
