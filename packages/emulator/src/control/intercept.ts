import { definitionOf } from '@wellhead/protocol/internal';
import { ROUTES } from '@wellhead/protocol/internal/server';
import { keyOf } from '../edge/caller.js';
import { routingPath, trySplitPath } from '../edge/request-path.js';
import { inflict } from '../faults/inflict.js';
import { type IgnoredParams, namesToShow, warnOfIgnored } from './ignored-params-note.js';
import { queryWithoutKeys } from './request-log.js';
import type { Tenants } from './tenants.js';

/** What the router finds out about a request, for the log and the answer's headers. */
export interface RequestNotes {
  ignored?: IgnoredParams;
}

type Service = (request: Request, notes: RequestNotes) => Promise<Response>;

const CONTROL_PATHS = new Set(
  Object.values(ROUTES).flatMap((route) =>
    definitionOf(route).isControl ? [`/${route.path}`] : [],
  ),
);

/** Logs each request and applies the tenant's faults, before `service` sees it. Controls get neither. */
export function intercept(
  service: Service,
  tenants: Tenants,
  apiKeys: readonly string[],
): (request: Request) => Promise<Response> {
  return async (request) => {
    const { method, url } = request;
    const key = keyOf(request);
    const keys = key ? [...apiKeys, key] : apiKeys;
    let ignoredParams: string[] | undefined;
    const answer = async (): Promise<Response> => {
      const notes: RequestNotes = {};
      const response = await service(request, notes);
      // A request with no valid key was not read at all.
      if (notes.ignored && response.status !== 401) {
        ignoredParams = namesToShow(notes.ignored, keys);
        warnOfIgnored(response, { ...notes.ignored, names: ignoredParams });
      }
      return response;
    };
    const target = trySplitPath(url);
    if (!target || CONTROL_PATHS.has(routingPath(url))) return answer();

    const path = target.segments.join('/');
    const fault = tenants.faultsOf(target.tenant)?.take(method, path);
    const noteOutcome = tenants.log.add(target.tenant, {
      time: new Date(tenants.now(target.tenant)).toJSON(),
      method,
      path,
      query: queryWithoutKeys(url, keys),
      faulted: fault !== undefined,
    });
    const response = await inflict(fault ?? {}, request.signal, answer);
    noteOutcome({ status: response.status, ...(ignoredParams && { ignoredParams }) });
    return response;
  };
}
