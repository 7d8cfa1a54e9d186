import type { CallOptions, HttpClient } from '@wellhead/http';
import { type Upsert, upsertData } from '@wellhead/protocol';

/** Fills in what the official SDKs always send, since the service's own defaults are unknown. */
export function sendUpsert(http: HttpClient, upsert: Upsert, options?: CallOptions): Promise<void> {
  const body = {
    ...upsert,
    downloadedAt: upsert.downloadedAt ?? timestamp(http),
    deferCommandExecution: upsert.deferCommandExecution ?? false,
    deferDataGeneration: upsert.deferDataGeneration ?? true,
    keepNulls: upsert.keepNulls ?? false,
  };
  return http.call(upsertData, { body }, options);
}

export function timestamp(http: HttpClient): string {
  return new Date(http.now()).toISOString();
}
