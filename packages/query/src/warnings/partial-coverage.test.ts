import { expect, it } from 'vitest';
import { partialCoverage } from './partial-coverage.js';

it.each([
  [0.99999, '99.9%'],
  [0.25, '25%'],
  [1 / 8760, '<0.1%'],
])('words a coverage of %d as %s', (coverage, words) => {
  const row = { id: 1, provider: 'Acme', name: 'load', start: '2024-01-01', coverage };

  expect(partialCoverage(row, 1).message).toContain(`only ${words} of the period`);
});
