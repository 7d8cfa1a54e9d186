import type { CallOptions, HttpClient } from '@wellhead/http';
import * as api from '@wellhead/protocol';
import type { ConversionCheck } from '@wellhead/units';

export function checkConversion(
  http: HttpClient,
  question: Parameters<typeof api.checkConversion.encodeRequest>[0],
  options?: CallOptions,
): Promise<ConversionCheck> {
  return http.call(api.checkConversion, question, options);
}
