import { type CallOptions, type HttpClient, isApiError } from '@wellhead/http';
import * as api from '@wellhead/protocol';
import { mayLackRoute, unsupported } from './unsupported.js';

export async function readRequestLog(
  http: HttpClient,
  options?: CallOptions,
): Promise<readonly api.LoggedRequest[]> {
  try {
    return await http.call(api.readRequestLog, {}, options);
  } catch (error) {
    throw isApiError(error) && mayLackRoute(error)
      ? unsupported('readRequestLog', 'request log', error)
      : error;
  }
}
