import { stepOf } from '@wellhead/series/calendar';
import { isMadeOf, isSameShift, NO_OFFSET, subtractShifts } from '@wellhead/series/internal';
import { type PeriodParts, parsePeriod } from '../query/period.js';
import type { MarketDataInput } from '../registry/market-data.js';
import type { TimeTransformInput } from '../registry/time-transform.js';

/** The fields of a curve that decide where its periods begin. */
export interface CurvePeriods extends Pick<MarketDataInput, 'type' | 'originalGranularity'> {
  readonly transform?: TimeTransformInput | null;
}

/** A transform's positive shift less its negative one. Null if its periods cannot move that way. */
export function netShift(transform: TimeTransformInput): PeriodParts | null {
  const read = (text?: string | null): PeriodParts => parsePeriod(text ?? '') ?? NO_OFFSET;
  const { positiveShift, negativeShift, period } = transform;
  return subtractShifts(read(positiveShift), read(negativeShift), period);
}

/** How far a curve's transform moves its periods from their dates. Only daily or longer series move. */
export function curveShift(curve: CurvePeriods): PeriodParts | undefined {
  const { type, originalGranularity: granularity, transform } = curve;
  const isSeries = type === 'ActualTimeSerie' || type === 'VersionedTimeSerie';
  if (!transform || !isSeries || stepOf(granularity) !== null) return undefined;
  const shift = isMadeOf(granularity, transform.period) && netShift(transform);
  return shift && !isSameShift(shift, NO_OFFSET) ? shift : undefined;
}
