import type { TimeSeries } from '@wellhead/series';
import {
  indexOfPosition,
  type PeriodRange,
  positionAt,
  uncheckedSeries,
} from '@wellhead/series/internal';
import type { Lane, Snapshot } from '../../../store/store.js';
import { versionOfLane } from '../../points/lanes.js';
import { at } from '../../points/points.js';
import type { Curve } from '../../registry/curve.js';
import { instantsOfPositions, ownPeriodsAt, unionOf } from '../periods/curve-periods.js';
import { nearestPoint, readLaneValues } from './read-values.js';
import type { Reading, Source } from './source.js';

/** Reads one stored lane: an actual series, or one version. */
export function laneSource(snapshot: Snapshot, curve: Curve, lane: Lane | null): Source {
  return {
    ...locateData(snapshot, curve, lane ? [lane] : []),
    read: async (own, use) => {
      const useValues = (values: Float64Array): ReturnType<typeof use> =>
        use({ data: uncheckedSeries(own.labels, values, curve.unitOfMeasure) });
      return lane
        ? readLaneValues(snapshot, curve, lane.lane, own, useValues)
        : useValues(new Float64Array());
    },
  };
}

/** Reads the most updated version: each point from the last of `lanes` that has a value for it. */
export function mergedSource(snapshot: Snapshot, curve: Curve, lanes: readonly Lane[]): Source {
  return {
    ...locateData(snapshot, curve, lanes),
    read: (own, use) => merge(snapshot, curve, lanes, own).then(use),
  };
}

async function merge(
  snapshot: Snapshot,
  curve: Curve,
  lanes: readonly Lane[],
  own: PeriodRange,
): Promise<Reading<TimeSeries>> {
  const grid = own.labels;
  const values = new Float64Array(own.length).fill(NaN);
  const versions = values.slice();
  for (const lane of lanes) {
    const from = Math.max(0, indexOfPosition(grid, lane.first));
    const to = Math.min(own.length, indexOfPosition(grid, lane.last) + 1);
    if (to <= from) continue;
    const version = versionOfLane(lane.lane);
    await readLaneValues(snapshot, curve, lane.lane, own.slice(from, to), (stored) => {
      for (let index = 0; index < stored.length; index++) {
        if (Number.isNaN(stored[index])) continue;
        values[from + index] = at(stored, index);
        versions[from + index] = version;
      }
    });
  }
  return {
    data: uncheckedSeries(grid, values, curve.unitOfMeasure),
    versions: uncheckedSeries(grid, versions),
  };
}

function locateData(
  snapshot: Snapshot,
  curve: Curve,
  lanes: readonly Lane[],
): Omit<Source, 'read'> {
  const positions = unionOf(lanes);
  return {
    curve,
    extent: positions && instantsOfPositions(curve, positions),
    nearest: async (instant, direction) => {
      const position = positionAt(ownPeriodsAt(curve, instant).labels, 0);
      let best = direction * Infinity;
      for (const lane of direction < 0 ? [...lanes].reverse() : lanes) {
        if (direction < 0 ? lane.last <= best : lane.first >= best) continue;
        const point = await nearestPoint(snapshot, curve, lane, position, direction);
        if (point) best = (direction < 0 ? Math.max : Math.min)(best, at(point.positions, 0));
      }
      return Number.isFinite(best) ? instantsOfPositions(curve, { first: best, last: best }) : null;
    },
  };
}
