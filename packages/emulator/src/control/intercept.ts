import { definitionOf, ROUTES } from '@wellhead/protocol/internal';
import { keyOf } from '../edge/caller.js';
import { routingPath, trySplitPath } from '../edge/request-path.js';
import { inflict } from '../faults/inflict.js';
import { queryWithoutKeys } from './request-log.js';
import type { Tenants } from './tenants.js';

type Service = (request: Request) => Promise<Response>;

const CONTROL_PATHS = new Set(
  Object.values(ROUTES).flatMap((route) =>
    definitionOf(route).isControl ? [`/${route.path}`] : [],
  ),
);

/** Logs each request and applies the tenant's faults, before `service` sees it. Controls pass straight through. */
export function intercept(service: Service, tenants: Tenants, apiKeys: readonly string[]): Service {
  return async (request) => {
    const { method, url } = request;
    const target = trySplitPath(url);
    if (!target || CONTROL_PATHS.has(routingPath(url))) return service(request);

    const path = target.segments.join('/');
    const fault = tenants.faultsOf(target.tenant)?.take(method, path);
    const key = keyOf(request);
    const noteStatus = tenants.log.add(target.tenant, {
      time: new Date(tenants.now(target.tenant)).toJSON(),
      method,
      path,
      query: queryWithoutKeys(url, key ? [...apiKeys, key] : apiKeys),
      faulted: fault !== undefined,
    });
    const response = await inflict(fault ?? {}, request.signal, () => service(request));
    noteStatus(response.status);
    return response;
  };
}
