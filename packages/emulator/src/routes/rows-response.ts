import { streamedBody } from './streamed-body.js';

const PIECE_LENGTH = 64 * 1024;

/**
 * A JSON array of rows, made as fast as it is read. The first piece is made before the status is
 * sent, so that a refusal is still an error response; a later failure breaks the stream off.
 */
export async function rowsResponse<Result>(
  results: AsyncIterable<Result>,
  encodeRows: (result: Result) => Iterable<string>,
  onError: (error: unknown) => void,
  variesWith = 'Accept',
): Promise<Response> {
  const headers = { 'Content-Type': 'application/json', Vary: variesWith };
  const pieces = jsonPieces(results, encodeRows);
  const first = await pieces.next();
  if (first.done) return new Response(first.value, { headers });

  const encoder = new TextEncoder();
  const body = streamedBody(first.value, pieces, (text) => encoder.encode(text), onError);
  return new Response(body, { headers });
}

/** Yields full pieces, and returns the last one. */
async function* jsonPieces<Result>(
  results: AsyncIterable<Result>,
  encodeRows: (result: Result) => Iterable<string>,
): AsyncGenerator<string, string> {
  let piece = '[';
  let separator = '';
  for await (const result of results) {
    for (const row of encodeRows(result)) {
      piece += separator + row;
      separator = ',';
      if (piece.length < PIECE_LENGTH) continue;
      yield piece;
      piece = '';
    }
  }
  return `${piece}]`;
}
