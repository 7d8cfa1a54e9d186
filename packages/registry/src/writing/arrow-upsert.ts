import { type CallOptions, type HttpClient, isApiError } from '@wellhead/http';
import { loadOptional } from '@wellhead/http/internal';
import {
  isRecord,
  type MarketData,
  readMarketDataByName,
  type Upsert,
  upsertData,
  WELLHEAD_JSON,
  type WireRequest,
} from '@wellhead/protocol';
import { ARROW_STREAM, ARROW_WRITES_FIELD, loadArrow } from '@wellhead/protocol/arrow';
import { upsertBody } from './bodies.js';
import { type Columns, rowsOf } from './present-columns.js';

const UNSUPPORTED_MEDIA_TYPE = 415;

/** A curve's entry. Only a server that says so here is sent Arrow, since another might misread it. */
export const readWriteTarget = {
  ...readMarketDataByName,
  accept: `${WELLHEAD_JSON}, application/json;q=0.9`,
  decodeResponse: (body: unknown): { curve: MarketData; takesArrow: boolean } => ({
    curve: readMarketDataByName.decodeResponse(body),
    takesArrow: isRecord(body) && body[ARROW_WRITES_FIELD] === true,
  }),
};

/** False, with nothing written, if Arrow's code cannot be loaded or a gateway refuses the media type. */
export async function sendArrowUpsert(
  http: HttpClient,
  envelope: Upsert,
  columns: Columns,
  options?: CallOptions,
): Promise<boolean> {
  const arrow = await loadOptional(loadArrow, options?.signal);
  if (!arrow) return false;
  const encodeRequest = (input: { body: Upsert }): WireRequest => {
    const request = upsertData.encodeRequest(input);
    const body = arrow.encodeUpsertStream({ head: request.body, ...columns });
    return { ...request, body, contentType: ARROW_STREAM };
  };
  const body = upsertBody(http, { ...envelope, rows: rowsOf(columns, 1) });
  try {
    await http.call({ ...upsertData, encodeRequest }, { body }, options);
    return true;
  } catch (error) {
    if (isApiError(error) && error.status === UNSUPPORTED_MEDIA_TYPE) return false;
    throw error;
  }
}
