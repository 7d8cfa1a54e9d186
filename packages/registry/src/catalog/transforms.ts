import type { CallOptions, HttpClient } from '@wellhead/http';
import * as api from '@wellhead/protocol';
import { stepOf } from '@wellhead/series/calendar';
import { checkFields, type FieldSet } from '../fields.js';

const TRANSFORM_FIELDS: FieldSet<api.TimeTransformInput> = {
  name: 'read',
  period: 'read',
  positiveShift: 'read',
  negativeShift: 'read',
  id: 'read',
  eTag: 'read',
  type: 'read',
  definedBy: 'ignored',
};

export function registerTransform(
  http: HttpClient,
  transform: api.TimeTransformInput,
  options?: CallOptions,
): Promise<api.TimeTransform> {
  const body = transformBody(transform, 'registerTimeTransformBase');
  return http.call(api.registerTimeTransform, { body }, options);
}

export function readTransform(
  http: HttpClient,
  id: number,
  options?: CallOptions,
): Promise<api.TimeTransform | null> {
  return http.find(api.readTimeTransform, { id }, options);
}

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

export function updateTransform(
  http: HttpClient,
  transform: api.TimeTransformInput & { readonly id: number },
  options?: CallOptions,
): Promise<api.TimeTransform> {
  const body = transformBody(transform, 'updateTimeTransformBase');
  return http.call(api.updateTimeTransform, { id: transform.id, body }, options);
}

export function deleteTransform(
  http: HttpClient,
  id: number,
  options?: CallOptions,
): Promise<void> {
  return http.call(api.deleteTimeTransform, { id }, options);
}

/** Fills in what the official SDKs always send. */
function transformBody(input: api.TimeTransformInput, method: string): api.TimeTransformInput {
  checkFields(input, TRANSFORM_FIELDS, method, '{ name, period, positiveShift }');
  const { type = 'SimpleShift', id = 0, positiveShift = '', negativeShift = '' } = input;
  const eTag = input.eTag || undefined;
  return { ...input, type, id, eTag, definedBy: 'User', positiveShift, negativeShift };
}
