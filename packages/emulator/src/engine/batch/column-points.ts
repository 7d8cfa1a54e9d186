import {
  type BatchColumn,
  type BatchValues,
  fitSeries,
  quote,
  type TimeTransform,
  WIRE_UNITS,
} from '@wellhead/protocol';
import { curveShift } from '@wellhead/protocol/internal';
import { TimeSeries } from '@wellhead/series';
import { END_WALL, FIRST_WALL, Grid, SECOND_MS, Zone } from '@wellhead/series/calendar';
import { isRelabelled, presentColumnsOf } from '@wellhead/series/internal';
import type { Points } from '../points/points.js';
import { Refusal } from '../refusal.js';
import { type Curve, isSubDaily } from '../registry/curve.js';
import { gridOfWrite, instantOf } from '../write/period-starts.js';

export function requireGranularity(column: BatchValues): BatchColumn {
  const { granularity, provider, name } = column;
  if (granularity !== undefined) return { ...column, granularity };
  throw new Refusal(
    'invalid',
    `The values for ${quote(`${provider}/${name}`)} have no times. Give a Granularity, or Records.`,
  );
}

/** The present values of a batch's column, converted to the curve's unit and positions. */
export function pointsOf(
  column: BatchColumn,
  curve: Curve,
  transform: TimeTransform | null,
  version: string | undefined,
): { points: Points; relabelled: boolean } {
  const start = instantOf(column.start);
  const target = {
    ...curve,
    transform,
    unitOfMeasure: curve.unitOfMeasure && WIRE_UNITS.unit(curve.unitOfMeasure),
    // Taken from the series' start, so that it does not matter where the client split the batch.
    anchor: isSubDaily(curve) ? gridOfWrite(curve, start).edge(0) : undefined,
  };
  const series = seriesOf(column, start);
  const [present] = presentColumnsOf(fitSeries(series, target, version));
  const none = new Float64Array();
  const points = { positions: present?.time ?? none, columns: [present?.value ?? none] };
  return { points, relabelled: isRelabelled(series.grid, curveShift(target)) };
}

function seriesOf(column: BatchColumn, start: number): TimeSeries {
  const { granularity, timeZone, dayStartsAt, yearStartsIn, offset = 0, unit, values } = column;
  const shape = { granularity, zone: Zone.of(timeZone), dayStartsAt, yearStartsIn };
  const subject = `The series for ${quote(`${column.provider}/${column.name}`)}`;
  const plain = Grid.containing(start, shape);
  if (plain.step === null && plain.edge(0) !== start)
    throw new Refusal(
      'invalid',
      `${subject} starts at ${column.start}, off the ${granularity} grid of ${timeZone}. Start at ${shape.zone.format(plain.edge(0))}, or resample it.`,
    );
  // After a half-hour clock change, a series' hours no longer begin on the hour.
  const grid = plain.step === null ? plain : Grid.stepping(start, shape);
  const isInYears =
    grid.labelAt(0) >= FIRST_WALL &&
    offset + values.length <= grid.indexOfLabel(END_WALL - SECOND_MS) + 1;
  if (!isInYears)
    throw new Refusal(
      'invalid',
      `${subject} leaves the years 0001 to 9999. Check its start, offset and length.`,
    );
  return TimeSeries.from({
    grid: grid.from(offset),
    unit: unit && WIRE_UNITS.unit(unit),
    values,
    basis: column.basis,
  });
}
