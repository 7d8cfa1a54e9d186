import type { CallOptions, HttpClient } from '@wellhead/http';
import { type PeriodParts, parsePeriod, type QueryWindow } from '@wellhead/protocol';
import type { QueryPlan } from '../builders/steps.js';
import { coveringDates } from './covering-dates.js';
import { readTransform } from './period-starts.js';

const GAS_DAY = { positiveShift: 'PT6H', negativeShift: '' };
const THERMAL_YEAR = { positiveShift: '', negativeShift: 'P3M' };
const SYSTEM_SHIFTS = new Map([
  ['1', GAS_DAY],
  ['GASDAY66', GAS_DAY],
  ['2', THERMAL_YEAR],
  ['THERMALYEAR', THERMAL_YEAR],
]);

/** The window that goes into the URL, or null if it depends on a time transform in the registry. */
export function windowWithoutLookUp(plan: QueryPlan): QueryWindow | null {
  const { window, timeTransform } = plan;
  if (window.kind !== 'instants') return window;
  if (timeTransform === undefined) return coveringDates(window, plan);
  const system = systemShiftOf(plan);
  return system ? coveringDates(window, { ...plan, shift: netShift(system) }) : null;
}

export async function readWindow(
  http: HttpClient,
  plan: QueryPlan,
  options: CallOptions | undefined,
): Promise<QueryWindow> {
  const { window, timeTransform } = plan;
  if (window.kind !== 'instants') return window;
  const known = windowWithoutLookUp(plan);
  if (known) return known;
  const transform = await readTransform(http, String(timeTransform), options);
  return coveringDates(window, { ...plan, shift: netShift(transform) });
}

export function isGasDay(plan: QueryPlan): boolean {
  return systemShiftOf(plan) === GAS_DAY;
}

function systemShiftOf({ timeTransform }: QueryPlan): typeof GAS_DAY | undefined {
  return SYSTEM_SHIFTS.get(String(timeTransform).toUpperCase());
}

function netShift({ positiveShift, negativeShift }: typeof GAS_DAY): PeriodParts {
  const [later, earlier] = [parsePeriod(positiveShift), parsePeriod(negativeShift)];
  const net = (part: keyof PeriodParts): number => (later?.[part] ?? 0) - (earlier?.[part] ?? 0);
  return { months: net('months'), days: net('days'), milliseconds: net('milliseconds') };
}
