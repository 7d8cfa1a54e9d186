import type { TimeTransform } from '../registry/time-transform.js';

const SYSTEM = {
  type: 'SimpleShift',
  eTag: '00000000-0000-0000-0000-000000000000',
  definedBy: 'System',
  positiveShift: '',
  negativeShift: '',
} as const;

/** The transforms that every server has: days from 06:00, and years from 1 October. */
export const SYSTEM_TRANSFORMS: readonly TimeTransform[] = [
  { ...SYSTEM, id: 1, name: 'GASDAY66', period: 'Day', positiveShift: 'PT6H' },
  { ...SYSTEM, id: 2, name: 'THERMALYEAR', period: 'Year', negativeShift: 'P3M' },
];
