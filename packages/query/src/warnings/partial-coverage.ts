import type { Warning } from '@wellhead/http';
import type { ActualRow } from '@wellhead/protocol';
import { nameOf } from './wording.js';

export function partialCoverage(first: ActualRow | undefined, count: number): Warning | null {
  if (!first) return null;
  // Rounded down, so that a small gap does not read as 100%, nor a little data as 0%.
  const percent = Math.floor((first.coverage ?? 1) * 1000) / 10 || '<0.1';
  const others = count > 1 ? `, and ${count - 1} more of the rows have gaps` : '';
  return {
    code: 'PARTIAL_COVERAGE',
    message:
      `${nameOf(first)} (${first.id}) has data for only ${percent}% of the period from ${first.start}${others}. ` +
      'A total or mean leaves out what is missing: check the coverage before you rely on one.',
  };
}
