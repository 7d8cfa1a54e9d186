import type { ActualQuerySpec } from '@wellhead/protocol';
import type { AggregationRule } from '@wellhead/series';
import { isSameShift, type PeriodRange } from '@wellhead/series/internal';
import { compatibility } from '@wellhead/units';
import { Refusal } from '../../refusal.js';
import { type Curve, gridOf, labelOf } from '../../registry/curve.js';

export interface Conversion {
  readonly unit: string | undefined;
  readonly rule: AggregationRule;
}

/** The unit and rule that a query applies to a curve. As in Artesian, a missing rule is not guessed. */
export function conversionFor(
  query: Pick<ActualQuerySpec, 'unitOfMeasure' | 'aggregationRule'>,
  curve: Curve,
  target: PeriodRange,
): Conversion {
  const { unitOfMeasure: unit, aggregationRule: override = 'Undefined' } = query;
  if (unit !== undefined) checkUnit(curve, unit);
  const rule = override === 'Undefined' ? curve.aggregationRule : override;
  if (rule === 'Undefined') checkOwnPeriods(curve, target);
  return { unit, rule };
}

function checkUnit(curve: Curve, unit: string): void {
  const registered = curve.unitOfMeasure;
  if (registered === undefined)
    throw new Refusal(
      'invalid',
      `${labelOf(curve)} has no unit, so it cannot be given in ${unit}. Register its unit, or ask for none.`,
    );
  if (compatibility(registered, unit).verdict === 'never')
    throw new Refusal(
      'invalid',
      `${labelOf(curve)} is in ${registered}, which cannot be converted to ${unit}. Ask for a unit of the same kind as ${registered}, or one that differs from it only in time.`,
    );
}

function checkOwnPeriods(curve: Curve, target: PeriodRange): void {
  const { originalGranularity, originalTimezone } = curve;
  const { step, granularity, zone } = target.labels;
  const isAligned =
    step === null
      ? isSameShift(target.shift, curve.shift)
      : gridOf(curve, target.edge(0)).edge(0) === target.edge(0);
  if (granularity === originalGranularity && isAligned) return;
  throw new Refusal(
    'invalid',
    `${labelOf(curve)} has no aggregation rule, so it cannot be given by ${granularity} in ${zone.name}${target.shift ? ' with a time transform' : ''}. Ask for ${originalGranularity} in ${originalTimezone}, or give the rule SumAndDivide or AverageAndReplicate.`,
  );
}
