import { once } from 'node:events';
import { constants, createGzip, gzipSync } from 'node:zlib';
import { parseAccept } from 'hono/utils/accept';
import { isLoopback } from './addresses.js';

/** A smaller body fits one packet as it is. */
const SMALLEST_BYTES = 1024;
const SAMPLE_BYTES = 16 * 1024;
const WORST_RATIO = 0.8;
/** Even the fastest level shrinks JSON rows tenfold. */
const LEVEL = constants.Z_BEST_SPEED;

/** Says, from the first bytes of a body, whether to gzip it. */
export type GzipRule = (start: Uint8Array) => boolean;

/** The rule for a client, by its `Accept-Encoding` header and its address. */
export function gzipRuleFor(acceptEncoding: string | undefined, address = ''): GzipRule {
  return (start) => {
    const weights = new Map(
      parseAccept(acceptEncoding ?? '').map(({ type, q }) => [type.toLowerCase(), q]),
    );
    const gzip = weights.get('gzip') ?? weights.get('*') ?? 0;
    const plain = weights.get('identity') ?? weights.get('*') ?? gzip;
    if (gzip === 0 || gzip !== plain) return gzip > plain;
    // Within one machine, bytes are copied faster than they are compressed.
    return start.length >= SMALLEST_BYTES && !isLoopback(address) && shrinks(start);
  };
}

function shrinks(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(-SAMPLE_BYTES);
  return gzipSync(sample, { level: LEVEL }).length <= sample.length * WORST_RATIO;
}

/** One gzip stream, compressed off the event loop. Each block is flushed, so it can be read at once. */
export class GzipEncoder {
  readonly #output: Buffer[] = [];
  readonly #gzip = createGzip({ level: LEVEL, flush: constants.Z_SYNC_FLUSH }).on('data', (bytes) =>
    this.#output.push(bytes),
  );

  async encode(block: Uint8Array, isLast: boolean): Promise<Uint8Array> {
    if (isLast) await once(this.#gzip.end(block), 'end');
    else await new Promise((resolve) => this.#gzip.write(block, resolve));
    return Buffer.concat(this.#output.splice(0));
  }

  close(): void {
    this.#gzip.destroy();
  }
}
