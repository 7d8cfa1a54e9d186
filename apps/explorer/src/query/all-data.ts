import { isFixedLength, SeriesError, TimeSeries } from '@wellhead/sdk';
import type { Plan } from './plan.js';

/** The dates that span all of the curve's data in the plan's zone, where hours may reach another day. */
export function datesOfAllData({ curve, granularity, zone }: Plan): Pick<Plan, 'from' | 'to'> {
  const from = curve.dataRangeStart?.slice(0, 10) ?? '';
  const to = curve.dataRangeEnd?.slice(0, 10) ?? '';
  // The zone matters only if the curve or the query is finer than a day.
  if (![curve.originalGranularity, granularity].some(isFixedLength)) return { from, to };
  const timeZone = curve.originalTimezone;
  const daysOver = (start: string, hours: number): TimeSeries =>
    TimeSeries.missing({ start, length: 1, granularity: 'Hour', timeZone })
      .shift(hours)
      .to({ granularity: 'Day', timeZone: zone });
  try {
    return { from: daysOver(from, 0).start.slice(0, 10), to: daysOver(to, -1).end.slice(0, 10) };
  } catch (error) {
    // The query itself says what is wrong with a zone from the URL.
    if (error instanceof SeriesError) return { from, to };
    throw error;
  }
}
