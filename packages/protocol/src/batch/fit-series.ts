import type { TimeSeries } from '@wellhead/series';
import { fitToCurve } from '@wellhead/series/internal';
import type { UnitLike } from '@wellhead/units';
import { MarketDataType } from '../enums.js';
import { ProtocolError, quote } from '../protocol-error.js';
import type { MarketDataInput } from '../registry/market-data.js';
import { type CurvePeriods, curveShift } from '../transforms/period-shift.js';
import { transformFor } from '../transforms/period-starts.js';
import { SYSTEM_TRANSFORMS } from '../transforms/system-transforms.js';

/** The curve that a series is to be written to. */
interface FitTarget extends Omit<MarketDataInput, 'unitOfMeasure'>, CurvePeriods {
  readonly unitOfMeasure?: UnitLike;
  /** An instant on its sub-daily grid, if one is known. Otherwise the zone aligns the grid. */
  readonly anchor?: number;
}

/**
 * The series in the curve's unit and on its stored dates. Throws if the series is on other periods.
 *
 * @internal
 */
export function fitSeries(series: TimeSeries, curve: FitTarget, version?: string): TimeSeries {
  const refuse = (fault: string, cause?: Error): ProtocolError => {
    const name = quote(`${curve.providerName}/${curve.marketDataName}`);
    return new ProtocolError(`The series does not fit ${name}. ${fault}`, { cause });
  };
  const fault = findTypeFault(curve, version);
  if (fault) throw refuse(fault);
  const stored = {
    granularity: curve.originalGranularity,
    timeZone: curve.originalTimezone,
    unit: curve.unitOfMeasure,
    shift: curveShift(curve),
    transformName: curve.transform?.name,
    anchor: curve.anchor,
    adviseOtherCurve: () => adviseOtherCurve(series),
  };
  return fitToCurve(series, stored, refuse);
}

function findTypeFault({ type }: FitTarget, version?: string): string | undefined {
  const subject = `The curve's type is ${type}.`;
  if (type === MarketDataType.VersionedTimeSerie)
    return version
      ? undefined
      : `${subject} Give a version, such as { version: '2024-01-31T06:00:00' }.`;
  if (type !== MarketDataType.ActualTimeSerie)
    return `${subject} Choose an ActualTimeSerie or a VersionedTimeSerie, or use upsertData().`;
  return version && `${subject} It has no versions: leave out the version ${version}.`;
}

function adviseOtherCurve({ grid, granularity }: TimeSeries): string {
  const transform = transformFor(grid, granularity);
  if (!transform) return 'use a curve with no transformId';
  const { period, positiveShift, negativeShift } = transform;
  const shift = positiveShift
    ? `positiveShift: '${positiveShift}'`
    : `negativeShift: '${negativeShift}'`;
  const system = SYSTEM_TRANSFORMS.find(
    (each) => each.positiveShift === positiveShift && each.negativeShift === negativeShift,
  );
  return `use a curve whose transformId ${system ? `is ${system.id} (${system.name})` : `names a transform with { period: '${period}', ${shift} }`}, as insertBatch() gives a new one`;
}
