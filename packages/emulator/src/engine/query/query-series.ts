import type { ActualQuerySpec, SeriesResult, VersionedQuerySpec } from '@wellhead/protocol';
import { TimeSeries } from '@wellhead/series';
import { formatLocal } from '@wellhead/series/calendar';
import type { Snapshot } from '../../store/store.js';
import { versionOfLane } from '../points/lanes.js';
import { at } from '../points/points.js';
import type { Curve } from '../registry/curve.js';
import type { Tenant } from '../tenant.js';
import { answerEachCurve, curveLabelOf, type Plan } from './answer-each-curve.js';
import { Frame } from './periods/curve-periods.js';
import { shiftFor } from './periods/query-shift.js';
import { type Viewpoint, wallsOf } from './periods/window.js';
import { readFilled, SLICE_ROWS } from './rows/fill-gaps.js';
import type { Rows } from './rows/read-rows.js';
import { conversionFor } from './sources/conversion.js';
import { openSource, refuseSql } from './sources/open-source.js';
import { selectVersions } from './sources/select-versions.js';
import { nearestIndex, ownPeriodsUnder, type Source, trimToData } from './sources/source.js';
import { laneSource, mergedSource } from './sources/stored-source.js';

/** A series' rows, or the next run of them. */
export interface SeriesSlice extends SeriesResult {
  /** The entry in the snapshot that the rows come from. */
  readonly curve: Curve;
}

/** One series of an answer, and what its rows say of their version. */
interface Part {
  readonly source: Source;
  readonly versionOf?: (rows: Rows) => NonNullable<SeriesResult['version']>;
}

/** Actual and derived series. A versioned curve gives its most updated version. */
export function queryActual(tenant: Tenant, query: ActualQuerySpec): AsyncIterable<SeriesSlice> {
  return answerEachCurve(tenant, query, {
    types: ['ActualTimeSerie', 'VersionedTimeSerie'],
    plan: async (snapshot, curve, viewpoint) => {
      const source = await openSource(snapshot, curve);
      const frame = await frameFor(snapshot, query, source.curve, viewpoint);
      return planSeries(query, curve, frame, [{ source }]);
    },
  });
}

export function queryVersioned(
  tenant: Tenant,
  query: VersionedQuerySpec,
): AsyncIterable<SeriesSlice> {
  return answerEachCurve(tenant, query, {
    types: ['VersionedTimeSerie'],
    plan: async (snapshot, curve, viewpoint) => {
      refuseSql(curve);
      const frame = await frameFor(snapshot, query, curve, viewpoint);
      const lanes = await selectVersions(
        await snapshot.listLanes(curve.marketDataId),
        query.versions,
        viewpoint.today,
        async (lane) =>
          ((await nearestIndex(laneSource(snapshot, curve, lane), frame, 0, 1)) ?? Infinity) <
          frame.length,
      );
      const parts: Part[] =
        query.versions.kind === 'MUV'
          ? [{ source: mergedSource(snapshot, curve, lanes), versionOf: winningVersions }]
          : lanes.map((lane) => ({
              source: laneSource(snapshot, curve, lane),
              versionOf: () => formatLocal(versionOfLane(lane.lane)),
            }));
      // An impossible request is refused even if no version matches.
      if (parts.length === 0) conversionFor(query, curve, frame);
      return planSeries(query, curve, frame, parts);
    },
  });
}

async function frameFor(
  snapshot: Snapshot,
  query: ActualQuerySpec,
  curve: Curve,
  { zone, today }: Viewpoint,
): Promise<Frame> {
  const shift = await shiftFor(snapshot, query, curve);
  return Frame.over(wallsOf(query.window, today), query.granularity, zone, shift);
}

function planSeries(
  query: ActualQuerySpec,
  curve: Curve,
  asked: Frame,
  parts: Part[],
): Plan<SeriesSlice> {
  const omitNulls = query.filler?.kind === 'NoFill';
  const planned = parts.map((part) => {
    const frame = omitNulls ? trimToData(asked, part.source).realigned() : asked;
    // Refuses too long a source before any row is sent.
    ownPeriodsUnder(part.source, frame);
    return { ...part, frame, conversion: conversionFor(query, part.source.curve, frame) };
  });
  const rows = planned.reduce((total, { frame }) => total + frame.length, 0);
  return {
    rows,
    isLong: rows > SLICE_ROWS,
    async *carryOut(): AsyncGenerator<SeriesSlice> {
      for (const { source, versionOf, frame: whole, conversion } of planned) {
        if (whole.length === 0) continue;
        for await (const piece of readFilled(source, whole, conversion, query.filler)) {
          const { frame, values, coverage } = piece;
          yield {
            ...curveLabelOf(curve),
            curve,
            series: TimeSeries.from({ grid: frame.labels, values, coverage }),
            omitNulls,
            ...(versionOf && { version: versionOf(piece) }),
            ...(frame.shift && {
              labelAt: (index: number) => frame.labels.edge(index),
              edgeAt: (index: number) => frame.edge(index),
            }),
          };
        }
      }
    },
  };
}

/** Where a period is made of several versions, the newest. */
function winningVersions({ versions }: Rows): (index: number) => string | null {
  return (index) => {
    const version = versions ? at(versions, index) : NaN;
    return Number.isNaN(version) ? null : formatLocal(version);
  };
}
