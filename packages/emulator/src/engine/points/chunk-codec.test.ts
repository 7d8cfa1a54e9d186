import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeChunk, encodeChunk } from './chunk-codec.js';

const pointsOf = (positions, ...columns) => ({
  positions: Float64Array.from(positions),
  columns: columns.map((column) => Float64Array.from(column)),
});
const bytesOf = (hex) => Uint8Array.from(Buffer.from(hex.replaceAll(' ', ''), 'hex'));

const ONE = '000000000000f03f';
const TWO = '0000000000000040';
const EIGHT = '0000000000002040';
const NAN = '000000000000f87f';
const SLOTTED = `01010000 04000000 ${TWO} ${TWO} ${ONE} ${NAN} ${NAN} ${EIGHT} 0b`;
const LISTED = `02010000 02000000 ${ONE} ${EIGHT} ${TWO} ${NAN}`;

describe.each([
  ['slots, with a null and an absent point', SLOTTED, pointsOf([2, 4, 8], [1, NaN, 8]), 2],
  ['a list of sparse points', LISTED, pointsOf([1, 8], [2, NaN]), 1],
])('%s', (_, hex, points, step) => {
  it('is written as these bytes', () => expect(encodeChunk(points, step)).toEqual(bytesOf(hex)));

  it('is read from them, wherever they lie in memory', () => {
    expect(decodeChunk(bytesOf(hex))).toEqual(points);
    expect(decodeChunk(bytesOf(`00${hex}`).subarray(1))).toEqual(points);
  });
});

it.each(['', SLOTTED.slice(0, -2), `${LISTED}00`, `09${LISTED.slice(2)}`])(
  'refuses damaged bytes (%#)',
  (hex) => expect(() => decodeChunk(bytesOf(hex))).toThrow('damaged'),
);

it('gives back any points unchanged', () => {
  const row = fc.tuple(fc.constantFrom(0, 1, 1, 1, 1, 2, 1.5, 40), fc.double(), fc.double());
  fc.assert(
    fc.property(fc.integer(), fc.array(row, { minLength: 1, maxLength: 40 }), (first, rows) => {
      let slot = first;
      const positions = rows.map(([gap]) => {
        slot += gap;
        return slot * 60_000;
      });
      const points = pointsOf(
        positions,
        rows.map((r) => r[1]),
        rows.map((r) => r[2]),
      );
      expect(decodeChunk(encodeChunk(points, 60_000))).toEqual(points);
    }),
    { seed: 2, numRuns: 300 },
  );
});
