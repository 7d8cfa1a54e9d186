import type { Span } from '../../store/store.js';
import { getOrAdd } from '../get-or-add.js';
import { pause } from '../pause.js';
import { type Tenant, throwIfAbandoned } from '../tenant.js';
import {
  type ChunkLog,
  type DecodedLog,
  decodeChange,
  decodeNoteEvents,
  eventsIn,
  type PointEvent,
} from './point-log.js';

/** About ten milliseconds of work, and a few megabytes. */
const EVENTS_PER_BAND = 2 ** 15;
const FEW_CHANGES = 32;

/** One period's events in each lane that has any. */
type Period = PointEvent[][];

/**
 * The events of one chunk's time span, in order of period. A span that was rewritten thousands of
 * times has millions, so they are made for a band of periods at a time, and other requests run between.
 */
export async function* periodsInBands(
  tenant: Tenant,
  logs: readonly ChunkLog[],
  positions: Span,
): AsyncGenerator<Period[]> {
  let work = 0;
  async function rest(): Promise<void> {
    work = 0;
    // An emulator with its own store sets no timers, since it may run in a test that fakes them.
    if (!tenant.snapshots.areFree) await pause();
    throwIfAbandoned(tenant);
  }

  // A change has one event for each period at most, so a few changes always fit in one band.
  const isOneBand = logs.reduce((total, { values }) => total + values.length, 0) <= FEW_CHANGES;
  const counts = new Map<number, number>();
  const decoded: DecodedLog[] = [];
  for (const log of logs) {
    const values = [];
    for (const change of log.values) {
      const value = decodeChange(change);
      values.push(value);
      if (isOneBand) continue;
      for (const position of value.points.positions)
        counts.set(position, (counts.get(position) ?? 0) + 1);
      work += value.points.positions.length;
      if (work > EVENTS_PER_BAND) await rest();
    }
    decoded.push({ values, notes: decodeNoteEvents(log) });
  }

  for (const band of bandsOf(counts, positions)) {
    if (band.from !== positions.from) await rest();
    const periods = new Map<number, Period>();
    for (const log of decoded)
      for (const [position, events] of eventsIn(log, band))
        getOrAdd(periods, position, () => []).push(events);
    yield [...periods].sort(([a], [b]) => a - b).map(([, lanes]) => lanes);
  }
}

/** Cuts a span where enough events have added up. `counts` has the number at each position. */
function* bandsOf(counts: ReadonlyMap<number, number>, span: Span): Generator<Span> {
  let [from, events] = [span.from, 0];
  for (const position of Float64Array.from(counts.keys()).sort()) {
    if (position < span.from || position >= span.to) continue;
    if (events >= EVENTS_PER_BAND) {
      yield { from, to: position };
      [from, events] = [position, 0];
    }
    events += counts.get(position) ?? 0;
  }
  yield { from, to: span.to };
}
