import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { gzipRuleFor } from './gzip.js';

const REMOTE = '192.0.2.1';
const ROWS = Buffer.from('{"D":1.5},'.repeat(200));

it.each([
  ['gzip, deflate, br', REMOTE, true],
  ['GZIP;q=0.5', REMOTE, true],
  ['*', REMOTE, true],
  [undefined, REMOTE, false],
  ['br', REMOTE, false],
  ['gzip;q=0, *', REMOTE, false],
  ['gzip;q=0.5, identity', REMOTE, false],
  ['gzip', '127.0.0.1', false],
  ['gzip', '::1', false],
  ['gzip', '::ffff:127.0.0.1', false],
  ['gzip, identity;q=0.5', '127.0.0.1', true],
  ['gzip, *;q=0', '127.0.0.1', true],
])('for Accept-Encoding %s from %s, gzips rows: %s', (header, address, expected) => {
  expect(gzipRuleFor(header, address)(ROWS)).toBe(expected);
});

it('leaves alone a body that is short, or that would hardly shrink', () => {
  const noise = createHash('shake128', { outputLength: 4096 }).digest();
  expect([ROWS.subarray(0, 1023), noise].map(gzipRuleFor('gzip', REMOTE))).toEqual([false, false]);
});
