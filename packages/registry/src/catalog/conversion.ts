import type { CallOptions, HttpClient } from '@wellhead/http';
import * as api from '@wellhead/protocol';

export function checkConversion(
  http: HttpClient,
  question: Parameters<typeof api.checkConversion.encodeRequest>[0],
  options?: CallOptions,
): Promise<api.ConversionAnswer> {
  return http.call(api.checkConversion, question, options);
}
