import { type Unit, unit } from '@wellhead/units';
import { Zone } from '../calendar/zone.js';
import { readChoice } from '../checks.js';
import { invalidOption, invalidValue, SeriesError, show } from '../series-error.js';
import { INTERPOLATIONS, type Interpolation, type ValueStreamInit } from './options.js';
import { formatTime, readSample, type SampleInit, SampleLog, type SampleValue } from './sample.js';

/** The data behind a `ValueStream`. */
export interface StreamState {
  readonly name: string | null;
  readonly unit: Unit | null;
  readonly zone: Zone | null;
  readonly interpolation: Interpolation;
  /** The `typeof` of the values. Null until a value, a unit or linear interpolation settles it. */
  readonly valueType: string | null;
  readonly log: SampleLog;
}

export function readState(init: ValueStreamInit<SampleValue>): StreamState {
  const { name = null, unit: given = null, timeZone = null, samples = [] } = init;
  if (name !== null && typeof name !== 'string') {
    throw invalidOption('The name', name, 'Give text.');
  }
  if (typeof samples !== 'object' || typeof samples?.[Symbol.iterator] !== 'function') {
    throw invalidValue('samples', samples, 'Give an array of { time, value, status }.');
  }
  const interpolation = readChoice('interpolation', init.interpolation ?? 'step', INTERPOLATIONS);
  let state: StreamState = {
    name,
    unit: given === null ? null : unit(given),
    zone: timeZone === null ? null : Zone.of(timeZone),
    interpolation,
    valueType: given !== null || interpolation === 'linear' ? 'number' : null,
    log: new SampleLog([]),
  };
  for (const sample of samples) {
    state = withSample(state, sample, { label: `samples[${state.log.length}]`, mayBeLate: false });
  }
  return state;
}

export function withSample(
  state: StreamState,
  sample: SampleInit<SampleValue>,
  { label, mayBeLate }: { label: string; mayBeLate: boolean },
): StreamState {
  const { log, zone } = state;
  const entry = readSample(sample, zone, label);
  const { instant, value } = entry;
  const valueType = state.valueType ?? (value === null ? null : typeof value);
  if (value !== null && typeof value !== valueType) {
    throw new SeriesError(
      'INVALID_VALUES',
      `${label}.value is ${show(value)}, but this stream holds ${valueType}s. Give a ${valueType} ` +
        'or null: a stream has one type of value, and only numbers have a unit or are linear.',
    );
  }
  const latest = log.last?.instant ?? -Infinity;
  const before = instant > latest ? log.length - 1 : log.indexAtOrBefore(instant);
  if (log.get(before)?.instant === instant) {
    throw new SeriesError(
      'REPEATED_TIME',
      `${label} is at ${formatTime(instant, zone)}, as the sample at index ${before} is. ` +
        'Keep one sample for each instant.',
    );
  }
  if (instant < latest && !mayBeLate) {
    throw new SeriesError(
      'UNORDERED_TIME',
      `${label} is at ${formatTime(instant, zone)}, before the sample at ` +
        `${formatTime(latest, zone)}. Give samples in time order, or use insert() for a late one.`,
    );
  }
  return { ...state, valueType, log: log.inserting(before + 1, entry) };
}
