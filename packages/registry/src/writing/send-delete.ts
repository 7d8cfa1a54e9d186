import type { CallOptions, HttpClient } from '@wellhead/http';
import { type DeleteData, deleteData } from '@wellhead/protocol';
import { parseTime } from '@wellhead/series/calendar';
import { refuseUnknownFields } from '../fields.js';
import { DEFER_FIELDS, withDefaults } from './envelope.js';
import { warnOfVersionOffset } from './version-warning.js';

const DELETE_FIELDS: Record<keyof DeleteData, 'read'> = {
  id: 'read',
  rangeStart: 'read',
  rangeEnd: 'read',
  timezone: 'read',
  version: 'read',
  product: 'read',
  ...DEFER_FIELDS,
};

export async function sendDelete(
  http: HttpClient,
  request: DeleteData,
  options?: CallOptions,
): Promise<void> {
  refuseUnknownFields(request, DELETE_FIELDS, 'deleteData');
  const body = {
    ...withDefaults(request),
    rangeStart: withClock(request.rangeStart),
    rangeEnd: withClock(request.rangeEnd),
  };
  warnOfVersionOffset(http, request.version);
  await http.call(deleteData, { body }, options);
}

/** The service documents local times here, not dates. */
function withClock(time: string): string {
  return parseTime(time)?.hasClock === false ? `${time}T00:00:00` : time;
}
