import { firstPartialPeriod } from '@wellhead/series/internal';
import { describeColumn } from './names.js';
import type { ImportPlan } from './plan.js';

/** Likely oversights that do not make the import wrong. */
export function warningsOf(
  { curves }: ImportPlan,
  flags: { timeZone?: string; dryRun?: boolean },
): string[] {
  const warnings: string[] = [];
  // Offsets fix each instant, but not where a day starts, so daily totals would quietly be UTC's.
  if (
    flags.timeZone === undefined &&
    curves.some(({ curve }) => curve.marketDataId === undefined)
  ) {
    warnings.push(
      'With no --time-zone, a new curve is in UTC, and so are its days and months. ' +
        'For local ones, give --time-zone to the import or to each query.',
    );
  }
  const bare = curves.filter(
    ({ curve }) => (curve.marketDataId ?? curve.unitOfMeasure) === undefined,
  );
  const headers = [...new Set(bare.map(({ column }) => JSON.stringify(column.header)))];
  if (headers.length > 0) {
    const subject =
      headers.length > 1 ? `Columns ${headers.join(', ')} have` : `Column ${headers[0]} has`;
    warnings.push(
      `${subject} no unit. Such a curve cannot be converted, and is averaged over longer ` +
        'periods. --unit gives a new curve its unit.',
    );
  }
  for (const { column } of curves) {
    const header = describeColumn(column);
    // A real write gets this warning from the SDK.
    if (flags.dryRun && firstPartialPeriod(column.series) !== undefined)
      warnings.push(`Column ${header} has partly covered periods, which a curve stores as whole.`);
  }
  return warnings;
}
