import type { ActualQuerySpec } from '@wellhead/protocol';
import { ARROW_STREAM, loadArrow } from '@wellhead/protocol/arrow';
import { arrowCurvesOf, unchangedSince } from '../engine/query/arrow-curves.js';
import type { SeriesSlice } from '../engine/query/query-series.js';
import type { Exchange } from './handler.js';
import { streamedBody } from './streamed-body.js';

/**
 * An Arrow stream, made as fast as it is read. As with JSON rows, a refusal is still an error
 * response, and a later failure breaks the stream off.
 */
export async function arrowResponse(
  query: ActualQuerySpec,
  results: AsyncIterable<SeriesSlice>,
  { tenant, onError }: Exchange,
): Promise<Response> {
  const { encodeSeriesStream } = await loadArrow();
  const hasVersions = 'versions' in query;
  const type = hasVersions ? 'VersionedTimeSerie' : 'ActualTimeSerie';
  const curves = await arrowCurvesOf(tenant, query, type);
  const isShifted = curves.some(
    (curve) => curve.dayStartsAt !== '00:00' || curve.yearStartsIn !== 1,
  );
  const layout = { curves, hasVersions, hasLabels: isShifted || query.timeTransform !== undefined };
  const pieces = encodeSeriesStream(layout, unchangedSince(curves, results, query));
  const first = (await pieces.next()).value as Uint8Array;
  const body = streamedBody(first, pieces, (bytes) => bytes, onError);
  return new Response(body, { headers: { 'Content-Type': ARROW_STREAM, Vary: 'Accept' } });
}
