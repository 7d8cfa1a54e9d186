import type { Snapshot, Span } from '../../store/store.js';
import type { Curve } from '../registry/curve.js';
import { decodeChunk } from './chunk-codec.js';
import { chunkLayoutOf, chunkStartsOver } from './chunk-layout.js';
import { widthOf } from './lanes.js';
import { firstIndexFrom, type Points, PointsBuilder, slicePoints } from './points.js';

/** The points that a lane has in the span, stored nulls included. */
export async function readPoints(
  snapshot: Snapshot,
  curve: Curve,
  lane: string,
  positions: Span,
): Promise<Points> {
  const chunks = await snapshot.readChunks(
    { curve: curve.marketDataId, lane },
    chunkStartsOver(chunkLayoutOf(curve), positions),
  );
  const parts = chunks.map(({ data }) => {
    const points = decodeChunk(data);
    const [from, to] = [
      firstIndexFrom(points, positions.from),
      firstIndexFrom(points, positions.to),
    ];
    return slicePoints(points, from, to);
  });
  const rows = parts.reduce((total, part) => total + part.positions.length, 0);
  const all = new PointsBuilder(rows, widthOf(curve.type));
  for (const part of parts) all.add(part, 0, part.positions.length);
  return all.build();
}
