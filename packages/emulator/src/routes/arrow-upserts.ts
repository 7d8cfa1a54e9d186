import { isRecord, upsertData, WELLHEAD_JSON } from '@wellhead/protocol';
import { ARROW_WRITES_FIELD, loadArrow } from '@wellhead/protocol/arrow';
import { upsertColumns } from '../engine/write/arrow-upsert.js';
import { type Handler, jsonOrNothing } from './handler.js';

/** The upsert route, which then takes a body of bytes as an Arrow stream. */
export function withArrowUpserts(json: Handler): Handler {
  return {
    ...json,
    answer: async (received, exchange) => {
      if (!(received.body instanceof Uint8Array)) return json.answer(received, exchange);
      const columns = (await loadArrow()).decodeUpsertStream(received.body);
      const { body: head } = upsertData.decodeRequest({ ...received, body: columns.head });
      await upsertColumns(exchange.tenant, head, columns);
      return jsonOrNothing(undefined);
    },
  };
}

/** A route that reads an entry, which then tells our own client that it may write in Arrow. */
export function offeringArrowUpserts(entry: Handler): Handler {
  return {
    ...entry,
    answer: async (received, exchange) => {
      const response = await entry.answer(received, exchange);
      if (!exchange.request.headers.get('Accept')?.includes(WELLHEAD_JSON)) return response;
      const body: unknown = await response.json();
      const offered = isRecord(body) ? { ...body, [ARROW_WRITES_FIELD]: true } : body;
      return Response.json(offered, { headers: { Vary: 'Accept' } });
    },
  };
}
