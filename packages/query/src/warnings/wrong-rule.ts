import type { Warning } from '@wellhead/http';
import type { ActualRow, MarketData } from '@wellhead/protocol';
import { type AggregationRule, ruleAfterConversion, ruleFor, SeriesError } from '@wellhead/series';
import { Grid, parseTime, stepOf, Zone } from '@wellhead/series/calendar';
import { compatibility, UnitError } from '@wellhead/units';
import type { SeriesPlan } from '../builders/steps.js';
import type { QueryMetadata } from '../results/query-metadata.js';
import { listSome, nameOf } from './wording.js';

/** Hourly MW, averaged as registered but asked for as daily MWh, comes out 24 times too small. */
export function wrongRule(
  firstRows: readonly ActualRow[],
  plan: SeriesPlan,
  metadata: QueryMetadata,
): Warning | null {
  const { unitOfMeasure: unit, granularity } = plan;
  if (unit === undefined) return null;

  const curvesByRule = new Map<AggregationRule, string[]>();
  for (const curve of firstRows) {
    const entry = metadata.get(curve.id);
    const needed = entry && findNeededRule(entry, curve, plan, unit);
    if (!needed) continue;
    const inForce = plan.aggregationRule ?? entry.aggregationRule;
    const listed = curvesByRule.get(needed) ?? [];
    listed.push(`${nameOf(curve)} (${curve.id}, ${entry.unitOfMeasure}) with ${inForce}`);
    curvesByRule.set(needed, listed);
  }
  if (curvesByRule.size === 0) return null;

  const advice = [...curvesByRule].map(
    ([rule, listed]) =>
      `Resampling ${listSome(listed)} gives the wrong ${unit} per ${granularity}. ` +
      `Ask for it with .withAggregationRule('${rule}').`,
  );
  if (advice.length > 1) advice.push('A query has one rule, so make one query for each.');
  return { code: 'WRONG_RULE', message: advice.join(' ') };
}

/** The rule to ask for, or null if the one in force will do. */
function findNeededRule(
  entry: MarketData,
  row: ActualRow,
  plan: SeriesPlan,
  to: string,
): AggregationRule | null {
  const { unitOfMeasure: from, aggregationRule: registered } = entry;
  const inForce = plan.aggregationRule ?? registered;
  try {
    if (!from || !isResampled(entry, row, plan)) return null;
    // An override that suits the unit puts right a curve that was registered with the wrong rule.
    if (compatibility(from, to).verdict === 'direct' && inForce === ruleFor(to)) return null;
    const needed = ruleAfterConversion(from, to, registered);
    return needed === inForce ? null : needed;
  } catch (error) {
    // Another server may know units and zones that we do not. Its rows are still good.
    if (error instanceof UnitError || error instanceof SeriesError) return null;
    throw error;
  }
}

function isResampled(entry: MarketData, row: ActualRow, { granularity }: SeriesPlan): boolean {
  if (granularity !== entry.originalGranularity) return true;
  // Dates are labels in any zone, but the hours of Kolkata straddle those of UTC.
  const time = parseTime(row.start);
  if (stepOf(granularity) === null || !time) return false;
  const instant = time.wall - (time.offset ?? 0);
  const zone = Zone.of(entry.originalTimezone);
  return Grid.containing(instant, { granularity, zone }).edge(0) !== instant;
}
