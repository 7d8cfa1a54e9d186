import { versionOfLane } from '../points/lanes.js';
import type { Curve } from '../registry/curve.js';
import type { NoteEvent, PointEvent, ValueEvent } from './point-log.js';

/** A point's values in the order written, and its last note, since it was last deleted. */
interface PointState {
  readonly values: readonly ValueEvent[];
  readonly noted: NoteEvent | undefined;
}

export function stateAfter(events: readonly PointEvent[]): PointState {
  let values: ValueEvent[] = [];
  let noted: NoteEvent | undefined;
  for (const event of events) {
    if (event.kind === 'note') noted = event;
    else if (event.kind === 'set') values.push(event);
    else [values, noted] = [[], undefined];
  }
  return { values, noted };
}

export function isForecast(curve: Curve): boolean {
  return curve.type === 'VersionedTimeSerie';
}

export function knownTimeOf(curve: Curve, { change, details }: ValueEvent): number {
  if (isForecast(curve)) return versionOfLane(change.lane);
  return details.knownTime ?? change.write.writtenAt;
}

/** The value with the latest known time. One written with no known time replaces all before it. */
export function latestKnown(curve: Curve, values: readonly ValueEvent[]): ValueEvent | undefined {
  if (isForecast(curve)) return values.at(-1);
  let held: ValueEvent | undefined;
  for (const value of values)
    if (!held || (value.details.knownTime ?? Infinity) >= knownTimeOf(curve, held)) held = value;
  return held;
}
