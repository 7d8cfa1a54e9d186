import { expect, it } from 'vitest';
import { parseBytes, parseCount } from './arguments.js';

it('reads sizes in bytes, KB, MB and GB', () => {
  expect(['100', '2KB', '64mb', '1 GB'].map(parseBytes)).toEqual([
    100, 2048, 67_108_864, 1_073_741_824,
  ]);
});

it.each(['', '0', '-1', '1.5', '1e3', '5TB', '9'.repeat(20)])('refuses %j as a limit', (text) => {
  expect(() => parseBytes(text)).toThrow('above 0');
  expect(() => parseCount(text)).toThrow('above 0');
});
