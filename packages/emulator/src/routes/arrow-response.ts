import type { ActualQuerySpec } from '@wellhead/protocol';
import { ARROW_STREAM, loadArrow } from '@wellhead/protocol/arrow';
import { arrowCurvesOf, unchangedSince } from '../engine/query/arrow-curves.js';
import type { SeriesPiece } from '../engine/query/series.js';
import type { Exchange } from './handler.js';

/**
 * An Arrow stream, made as fast as it is read. As with JSON rows, a refusal is still an error
 * response, and a later failure breaks the stream off.
 */
export async function arrowResponse(
  query: ActualQuerySpec,
  results: AsyncIterable<SeriesPiece>,
  { tenant, onError }: Exchange,
): Promise<Response> {
  const { encodeSeriesStream } = await loadArrow();
  const hasVersions = 'versions' in query;
  const type = hasVersions ? 'VersionedTimeSerie' : 'ActualTimeSerie';
  const curves = await arrowCurvesOf(tenant, query, type);
  const layout = { curves, hasVersions, hasLabels: query.timeTransform !== undefined };
  const pieces = encodeSeriesStream(layout, unchangedSince(curves, results, query));
  const first = await pieces.next();

  let isCancelled = false;
  const body = new ReadableStream<Uint8Array>({
    start: (controller) => controller.enqueue(first.value as Uint8Array),
    pull: async (controller) => {
      const piece = await pieces.next().catch((error: unknown) => {
        onError(error);
        throw new Error('The server failed while answering.');
      });
      if (isCancelled) return;
      if (piece.done) controller.close();
      else controller.enqueue(piece.value);
    },
    cancel: async () => {
      isCancelled = true;
      await pieces.return();
    },
  });
  return new Response(body, { headers: { 'Content-Type': ARROW_STREAM, Vary: 'Accept' } });
}
