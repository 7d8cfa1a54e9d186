import { type Method, type Params, type ReceivedRequest, upsertData } from '@wellhead/protocol';
import { isArrowType } from '@wellhead/protocol/arrow';
import type { Limits } from '../engine/limits.js';
import { tidyBody } from './body-quirks.js';
import { tidyParams } from './param-quirks.js';
import { tidySegments } from './path-quirks.js';
import { readBytes, readJsonBody } from './read-body.js';
import { senderOf } from './sender.js';

/** Puts a request into the one form that the protocol decodes. All leniency lives in this folder. */
export async function receive(
  request: Request,
  route: { readonly method: Method; readonly path: string },
  segments: readonly string[],
  limits: Limits,
): Promise<ReceivedRequest> {
  const params = {
    ...tidyParams(new URL(request.url).search, senderOf(request)),
    ...pathParams(route.path, tidySegments(segments)),
  };
  if (route.method !== 'POST' && route.method !== 'PUT') return { params };
  if (route.path === upsertData.path && isArrowType(request.headers.get('Content-Type')))
    return { params, body: await readBytes(request, limits.bodyBytes) };
  const body = await readJsonBody(request, limits.bodyBytes);
  return { params, body: tidyBody(body, route.path, segments.at(-1) ?? '') };
}

function pathParams(pattern: string, segments: readonly string[]): Params {
  const params: Record<string, readonly string[]> = {};
  pattern.split('/').forEach((part, index) => {
    if (part.startsWith(':')) params[part.slice(1)] = segments.slice(index, index + 1);
    if (part.startsWith('*')) params[part.slice(1)] = segments.slice(index);
  });
  return params;
}
