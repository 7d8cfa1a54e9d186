import type { CallOptions, HttpClient } from '@wellhead/http';
import { type Upsert, upsertData } from '@wellhead/protocol';
import { refuseUnknownFields } from '../fields.js';
import { DEFER_FIELDS, withDefaults } from './envelope.js';
import { warnOfVersionOffset } from './version-warning.js';

const UPSERT_FIELDS: Record<keyof Upsert, 'read'> = {
  id: 'read',
  timezone: 'read',
  rows: 'read',
  version: 'read',
  marketAssessment: 'read',
  bidAsk: 'read',
  auctionRows: 'read',
  downloadedAt: 'read',
  keepNulls: 'read',
  upsertMode: 'read',
  ...DEFER_FIELDS,
};

export async function sendUpsert(
  http: HttpClient,
  upsert: Upsert,
  options?: CallOptions,
): Promise<void> {
  refuseUnknownFields(upsert, UPSERT_FIELDS, 'upsertData');
  warnOfVersionOffset(http, upsert.version);
  await http.call(upsertData, { body: completed(http, upsert) }, options);
}

export function completed(http: HttpClient, upsert: Upsert): Upsert {
  return {
    ...withDefaults(upsert),
    downloadedAt: upsert.downloadedAt ?? timestamp(http),
    keepNulls: upsert.keepNulls ?? false,
  };
}

export function timestamp(http: HttpClient): string {
  return new Date(http.now()).toISOString();
}
