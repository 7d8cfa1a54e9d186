import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { compatibility, convert, UnitError, unit } from './index.js';

interface Vectors {
  conversions: { value: number; from: string; to: string; expected: number }[];
  equalities: { a: string; b: string; equal: boolean }[];
  compatibility: { from: string; to: string; verdict: string; timeExponent?: number }[];
  refusals: { text: string; reason: string }[];
}

const vectors: Vectors = JSON.parse(
  readFileSync(new URL('../fixtures/units.json', import.meta.url), 'utf8'),
);

describe('the reference vectors', () => {
  it.each(vectors.conversions)('$value $from is $expected $to', ({ value, from, to, expected }) => {
    const tolerance = /^deg[CF]$|^K$/.test(from) ? 1e-9 : Math.abs(expected) * 1e-12;
    expect(Math.abs(convert(value, from, to) - expected)).toBeLessThanOrEqual(tolerance);
  });

  it.each(vectors.equalities)('$a equals $b: $equal', ({ a, b, equal }) => {
    expect(unit(a).equals(b)).toBe(equal);
    expect(unit(a).key === unit(b).key).toBe(equal);
  });

  it.each(vectors.compatibility)('$from to $to is $verdict', ({ from, to, ...expected }) => {
    expect(compatibility(from, to)).toStrictEqual(expected);
  });

  it.each(vectors.refusals)('$text is refused: $reason', ({ text }) => {
    expect(() => unit(text)).toThrow(UnitError);
  });
});
