import fc from 'fast-check';
import { expect, it } from 'vitest';
import { eachBit, encodeSlots } from './slots.js';

it('visits the bits that were encoded, in long runs too', () => {
  const run = fc.tuple(fc.nat(500), fc.nat(500));
  fc.assert(
    fc.property(fc.array(run, { maxLength: 5 }), (runs) => {
      const bits: number[] = [];
      for (const [gap, length] of runs) {
        const from = (bits.at(-1) ?? -1) + 1 + gap;
        for (let bit = from; bit < from + length; bit++) bits.push(bit);
      }
      const found: number[] = [];
      const slots = bits.reduce((all, bit) => all | (1n << BigInt(bit)), 0n);
      eachBit(encodeSlots(slots), (bit) => found.push(bit));
      expect(found).toEqual(bits);
    }),
    { seed: 18 },
  );
});
