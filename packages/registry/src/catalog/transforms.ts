import type { CallOptions, HttpClient } from '@wellhead/http';
import * as api from '@wellhead/protocol';
import { knownFields } from '@wellhead/protocol/internal';
import { stepOf } from '@wellhead/series/calendar';
import { checkFields } from '../fields.js';

/**
 * Adds the curve's time transform if the server left it out of the entry. Daily and longer periods
 * depend on it.
 */
export async function withTransform(
  http: HttpClient,
  curve: api.MarketData,
  options?: CallOptions,
): Promise<api.MarketData> {
  const { transform, transformId: id, originalGranularity } = curve;
  if (transform || !id || stepOf(originalGranularity) !== null) return curve;
  return { ...curve, transform: await http.call(api.readTimeTransform, { id }, options) };
}

/** Checks a time transform's fields, and adds what the official SDKs always send. */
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
