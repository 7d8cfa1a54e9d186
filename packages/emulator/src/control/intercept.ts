import { keyOf } from '../edge/api-key.js';
import { routingPath, trySplitPath } from '../edge/request-path.js';
import { inflict } from '../faults/inflict.js';
import { isControlPath } from './control-routes.js';
import { queryWithoutKeys } from './request-log.js';
import type { Tenants } from './tenants.js';

type Service = (request: Request) => Promise<Response>;

/** Puts the request log and the faults in front of a service, where a network would be. */
export function intercept(service: Service, tenants: Tenants, apiKeys: readonly string[]): Service {
  return async (request) => {
    const { method, url } = request;
    const target = trySplitPath(url);
    if (!target || isControlPath(routingPath(url))) return service(request);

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
