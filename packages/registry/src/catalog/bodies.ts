import type { CustomFilterInput, TimeTransformInput } from '@wellhead/protocol';
import { checkFields, type FieldSet } from '../fields.js';

const TRANSFORM_FIELDS: FieldSet<TimeTransformInput> = {
  name: 'read',
  period: 'read',
  positiveShift: 'read',
  negativeShift: 'read',
  id: 'read',
  eTag: 'read',
  type: 'read',
  definedBy: 'ignored',
};

const FILTER_FIELDS: FieldSet<CustomFilterInput> = {
  name: 'read',
  searchText: 'read',
  filters: 'read',
  id: 'read',
  eTag: 'read',
};

/** Fills in what the official SDKs always send. */
export function transformBody(input: TimeTransformInput, method: string): TimeTransformInput {
  checkFields(input, TRANSFORM_FIELDS, method, '{ name, period, positiveShift }');
  const { type = 'SimpleShift', id = 0, positiveShift = '', negativeShift = '' } = input;
  const eTag = input.eTag || undefined;
  return { ...input, type, id, eTag, definedBy: 'User', positiveShift, negativeShift };
}

export function filterBody(input: CustomFilterInput, method: string): CustomFilterInput {
  checkFields(input, FILTER_FIELDS, method, '{ name, searchText, filters }');
  return { ...input, id: input.id ?? 0, eTag: input.eTag || undefined };
}
