import type { Warning } from '@wellhead/http';
import type { ActualRow } from '@wellhead/protocol';
import { formatShare } from '@wellhead/series/internal';
import { nameOf } from './wording.js';

export function partialCoverage(first: ActualRow | undefined, count: number): Warning | null {
  if (!first) return null;
  const others = count > 1 ? `, and ${count - 1} more of the rows have gaps` : '';
  return {
    code: 'PARTIAL_COVERAGE',
    message:
      `${nameOf(first)} (${first.id}) has data for only ${formatShare(first.coverage ?? 1)} of the period from ${first.start}${others}. ` +
      'A total or mean leaves out what is missing: check the coverage before you rely on one.',
  };
}
