import type { Method, Params, ReceivedRequest } from '@wellhead/protocol';
import type { Limits } from '../engine/limits.js';
import { tidyParams } from './param-quirks.js';
import { readJsonBody } from './read-body.js';

/** Puts a request into the one form that the protocol decodes. All leniency lives in this folder. */
export async function receive(
  request: Request,
  route: { readonly method: Method; readonly path: string },
  segments: readonly string[],
  limits: Limits,
): Promise<ReceivedRequest> {
  const params = tidyParams(new URL(request.url).searchParams, pathParams(route.path, segments));
  const hasBody = route.method === 'POST' || route.method === 'PUT';
  return { params, body: hasBody ? await readJsonBody(request, limits.bodyBytes) : undefined };
}

function pathParams(pattern: string, segments: readonly string[]): Params {
  const params: Record<string, readonly string[]> = {};
  pattern.split('/').forEach((part, index) => {
    if (part.startsWith(':')) params[part.slice(1)] = segments.slice(index, index + 1);
    if (part.startsWith('*')) params[part.slice(1)] = segments.slice(index);
  });
  return params;
}
