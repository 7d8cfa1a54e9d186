import fc from 'fast-check';
import { expect, it } from 'vitest';
import { blockDecoder } from './block-decoder.js';

const characters = fc
  .constantFrom('a', '{', 'é', '€', '😀', '\ufeff')
  .map((text) => [...new TextEncoder().encode(text)]);
const strayBytes = fc.array(fc.integer({ min: 0, max: 255 }), { maxLength: 2 });

it('gives the text of the whole body, wherever its blocks are cut', () => {
  const pieces = fc.array(fc.oneof(characters, characters, strayBytes), { maxLength: 20 });
  const lengths = fc.array(fc.nat(4), { maxLength: 30 });
  fc.assert(
    fc.property(pieces, lengths, (parts, cuts) => {
      const body = Uint8Array.from([...parts.flat(), 0x5d]);
      const decode = blockDecoder();
      let [text, at] = ['', 0];
      for (const length of [...cuts, body.length]) {
        text += decode(body.subarray(at, at + length));
        at += length;
      }
      expect(text).toBe(new TextDecoder().decode(body));
    }),
    { seed: 23, numRuns: 1000 },
  );
});
