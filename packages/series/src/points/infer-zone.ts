import { DateTime } from 'luxon';
import { HOUR_MS } from '../calendar/arithmetic.js';
import { formatOffset } from '../calendar/format-time.js';
import { Zone } from '../calendar/zone.js';
import { SeriesError } from '../series-error.js';
import { SHORTEST_DAY_MS } from './infer-grid.js';
import type { Entry, Stamp } from './read-entries.js';

/**
 * The zone that the times name, or else the fixed zone of their one offset. Times with neither
 * are UTC. Several zones fit a changing offset, and a guess would move days and months.
 */
export function inferZone(entries: readonly Entry[]): Zone {
  const names = new Set<string>();
  const offsets = new Set<number>();
  let hasSystemZone = false;
  for (const { given, time } of entries.flatMap(zonedTimes)) {
    const zone = DateTime.isDateTime(given) ? given.zone : null;
    if (zone?.type === 'system') hasSystemZone = true;
    else if (zone?.type === 'iana') names.add(zone.name);
    else if (time.offset !== null) offsets.add(time.offset);
  }
  const [named, ...others] = [...names].map((name) => Zone.of(name));
  if (named !== undefined) {
    const rival = others.find((other) => !other.equals(named));
    if (rival === undefined) return named;
    throw cannotInfer(`they are in both ${named.name} and ${rival.name}`);
  }
  if (hasSystemZone) throw cannotInfer("they are in the machine's zone, which varies");
  const [offset = 0] = offsets;
  const hours = offset / HOUR_MS;
  if (offsets.size > 1 || !Number.isInteger(hours) || hours < -12 || hours > 14) {
    const shown = [...offsets].slice(0, 2).map(formatOffset).join(' and ');
    throw cannotInfer(`offsets of ${shown} name no single zone`);
  }
  // The Etc zones count westward.
  return Zone.of(hours === 0 ? 'UTC' : `Etc/GMT${hours > 0 ? '-' : '+'}${Math.abs(hours)}`);
}

/** The times to infer the zone from. An end counts only for days and longer periods. */
function zonedTimes({ label, start, end }: Entry): Stamp[] {
  const isLong = end !== null && end.time.wall - start.time.wall >= SHORTEST_DAY_MS;
  return isLong ? [label, start, end] : [label];
}

function cannotInfer(reason: string): SeriesError {
  return new SeriesError(
    'CANNOT_INFER',
    `Cannot infer the zone of the points: ${reason}. Pass timeZone, such as "Europe/Berlin".`,
  );
}
