import type { Warning } from '@wellhead/http';
import type { ActualRow } from '@wellhead/protocol';
import type { CurveRows } from '../results/fetch-curves.js';
import { nameOf } from './wording.js';

export function partialCoverage(curves: readonly CurveRows<ActualRow>[]): Warning | null {
  const partial = curves.flatMap(({ rows }) => rows.filter(({ coverage = 1 }) => coverage < 1));
  const [first] = partial;
  if (!first) return null;
  // Rounded down, so that a small gap does not read as 100%.
  const percent = Math.floor((first.coverage ?? 1) * 1000) / 10;
  const others = partial.length > 1 ? `, and ${partial.length - 1} more of the rows have gaps` : '';
  return {
    code: 'PARTIAL_COVERAGE',
    message:
      `${nameOf(first)} (${first.id}) has data for only ${percent}% of the period from ${first.start}${others}. ` +
      'A total or mean leaves out what is missing: check the coverage before you rely on one.',
  };
}
