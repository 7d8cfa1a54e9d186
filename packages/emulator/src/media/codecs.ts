import { ARROW_STREAM } from '@wellhead/protocol/arrow';
import {
  ARROW_ROWS,
  findMediaType,
  JSON_TYPE,
  type MediaType,
  PLAIN_JSON,
  type RouteDefinition,
} from '@wellhead/protocol/internal';
import { bodyTypesOf, MSGPACK_LZ4_TYPE, MSGPACK_TYPE } from '@wellhead/protocol/internal/server';
import { parseAccept } from 'hono/utils/accept';
import { Refusal } from '../engine/refusal.js';
import type { Answer } from '../routes/answer.js';
import { arrowCodec } from './arrow.js';
import { arrowRowsCodec } from './arrow-rows.js';
import type { Codec, DecodedBody, Decoding, Encoding } from './codec.js';
import { jsonCodec } from './json.js';
import { msgpackCodec } from './msgpack/codec.js';

const CODECS: Readonly<Record<string, Codec>> = {
  [JSON_TYPE]: jsonCodec,
  [ARROW_STREAM]: arrowCodec,
  [ARROW_ROWS.type]: arrowRowsCodec,
  [MSGPACK_TYPE]: msgpackCodec,
  [MSGPACK_LZ4_TYPE]: msgpackCodec,
};

type Context = Pick<Encoding, 'tenant' | 'onError' | 'arrowFromRows'>;

function codecOf({ type, variantOf }: MediaType): Codec {
  return CODECS[variantOf ?? type] as Codec;
}

/** Reads a body by its `Content-Type`. An unknown type is read as JSON, since `curl -d` labels JSON as a form. */
export async function decodeBody(
  request: Request,
  row: RouteDefinition,
  decoding: Decoding,
): Promise<DecodedBody> {
  if (!row.body) return {};
  const contentType = request.headers.get('Content-Type') ?? '';
  const type = findMediaType(bodyTypesOf(row), contentType);
  if (!type && /msgpack|apache\.arrow/i.test(contentType))
    throw new Refusal(
      'unreadable',
      `The emulator cannot read ${contentType} on this route. Send the body as JSON.`,
    );
  return codecOf(type ?? PLAIN_JSON).decode(request, row, decoding);
}

/** Encodes an answer in the one of `types` that `Accept` weighs highest, or else as plain JSON. */
export async function encodeAnswer(
  answer: Answer,
  request: Request,
  types: readonly MediaType[],
  context: Context,
): Promise<Response> {
  const accepted = parseAccept(request.headers.get('Accept') ?? '');
  const response = await encodeInBest(answer, accepted, types, context);
  if (types.length > 1) response.headers.append('Vary', 'Accept');
  return response;
}

function encodeInBest(
  answer: Answer,
  accepted: ReturnType<typeof parseAccept>,
  types: readonly MediaType[],
  context: Context,
): Promise<Response> {
  const entryOf = (wanted?: string): (typeof accepted)[number] | undefined =>
    accepted.find(({ type, q }) => type.toLowerCase() === wanted && q > 0);
  // A variant only adds to its base type, so a client that accepts it at all gets it in place of that.
  const weights = types.map(({ type, variantOf }) =>
    entryOf(type) ? Math.max(entryOf(type)?.q ?? 0, entryOf(variantOf)?.q ?? 0) : -1,
  );
  const type = types[weights.indexOf(Math.max(0, ...weights))] ?? PLAIN_JSON;
  const { encode = jsonCodec.encode } = codecOf(type);
  const others = types.filter((each) => each !== type);
  return encode(answer, {
    ...context,
    type,
    params: entryOf(type.type)?.params ?? {},
    encodeInstead: (same) => encodeInBest(same, accepted, others, context),
  });
}
