import type { CallOptions, HttpClient } from '@wellhead/http';
import * as api from '@wellhead/protocol';
import { knownFields } from '@wellhead/protocol/internal';
import { stepOf } from '@wellhead/series/calendar';
import { checkFields } from '../fields.js';

/** A daily or longer curve's periods depend on its transform, which a server may leave out of the entry. */
export async function withTransform(
  http: HttpClient,
  curve: api.MarketData,
  options?: CallOptions,
): Promise<api.MarketData> {
  const { transform, transformId: id, originalGranularity } = curve;
  if (transform || !id || stepOf(originalGranularity) !== null) return curve;
  return { ...curve, transform: await http.call(api.readTimeTransform, { id }, options) };
}

/** Fills in what the official SDKs always send. */
export function transformBody(
  input: api.TimeTransformInput,
  method: string,
): api.TimeTransformInput {
  checkFields(input, method, {
    fields: knownFields(api.registerTimeTransform, 'body'),
    example: '{ name, period, positiveShift }',
  });
  const { type = 'SimpleShift', id = 0, positiveShift = '', negativeShift = '' } = input;
  const eTag = input.eTag || undefined;
  return { ...input, type, id, eTag, definedBy: 'User', positiveShift, negativeShift };
}
