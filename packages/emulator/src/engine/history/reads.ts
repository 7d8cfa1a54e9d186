import type { HistoryEntry, Revision, RevisionQuery } from '@wellhead/protocol';
import type { Snapshot } from '../../store/store.js';
import { getOrAdd } from '../get-or-add.js';
import { holdSnapshot, streamFromSnapshot } from '../held-snapshot.js';
import { cellOf } from '../points/points.js';
import { Refusal } from '../refusal.js';
import { type Tenant, throwIfAbandoned } from '../tenant.js';
import type { Note } from './notes.js';
import { type ChunkLog, eventsByPosition, type PointEvent, type ValueEvent } from './point-log.js';
import { isForecast, knownTimeOf, latestKnown, stateAfter } from './point-state.js';
import { type Finding, toRow } from './rows.js';
import { isWithin, readSelectedLogs, type Selection, select } from './selection.js';

/** Picks one period's rows, given its events in each lane, oldest version or first product first. */
export type View = (lanes: readonly (readonly PointEvent[])[], selection: Selection) => Finding[];

/** The rows of a view, in order of period. They are counted first, and then built on demand. */
export async function* readView(
  tenant: Tenant,
  query: RevisionQuery,
  view: View,
): AsyncGenerator<Revision | HistoryEntry> {
  const held = await holdSnapshot(tenant);
  try {
    const selection = await select(held.snapshot, query);
    const rows = await countRows(tenant, held.snapshot, selection, view);
    const encoded = readSelectedLogs(held.snapshot, selection);
    for await (const logs of streamFromSnapshot(tenant, encoded, held, rows))
      for (const finding of findIn(logs, selection, view)) yield toRow(selection.curve, finding);
  } finally {
    await held.release();
  }
}

/** Counts without holding decoded logs in memory, and stops reading at the row limit. */
async function countRows(
  tenant: Tenant,
  snapshot: Snapshot,
  selection: Selection,
  view: View,
): Promise<number> {
  const limit = tenant.limits.responseRows;
  let count = 0;
  for await (const logs of readSelectedLogs(snapshot, selection)) {
    throwIfAbandoned(tenant);
    for (const { value } of findIn(logs, selection, view)) count += value.rows.positions.length;
    if (count > limit)
      throw new Refusal(
        'invalid',
        `This read would give more than ${limit} rows, which is the limit. Ask for a shorter range with validFrom and validTo.`,
      );
  }
  return count;
}

/** The latest known value. As in a query, a forecast's null does not hide an older version's value. */
export const flat: View = (lanes, selection) => {
  const found = lanes.flatMap((events) => {
    const { values, note } = knownIn(events, selection);
    const value = latestKnown(selection.curve, values);
    return value ? [{ value, note }] : [];
  });
  if (!isForecast(selection.curve)) return found;
  const filled = found.filter(({ value }) => cellOf(value.rows) !== null);
  return (filled.length > 0 ? filled : found).slice(-1);
};

/** Every revision: a forecast has one for each version, and other curves one for each value written. */
export const overlapping: View = (lanes, selection) => {
  const { curve } = selection;
  return lanes.flatMap((events) => {
    const { values, note } = knownIn(events, selection);
    return (isForecast(curve) ? values.slice(-1) : values)
      .sort((a, b) => knownTimeOf(curve, a) - knownTimeOf(curve, b))
      .map((value) => ({ value, note }));
  });
};

/** One row for each write that changed a point. */
export const changes: View = (lanes) =>
  lanes.flatMap((events) => {
    const byWrite = new Map<number, Finding>();
    let value: ValueEvent | undefined;
    let note: Note | undefined;
    for (const event of events) {
      const { sequence } = event.change.write;
      if (event.kind === 'note') note = event.note;
      else value = event;
      // The value that a note was made on may have been pruned.
      if (value)
        byWrite.set(sequence, { value, note, event: byWrite.get(sequence)?.event ?? event });
      if (event.kind === 'delete') [value, note] = [undefined, undefined];
    }
    return [...byWrite.values()];
  });

function knownIn(
  events: readonly PointEvent[],
  { curve, known }: Selection,
): { values: ValueEvent[]; note: Note | undefined } {
  const { values, noted } = stateAfter(events);
  return {
    values: values.filter((value) => isWithin(known, knownTimeOf(curve, value))),
    note: noted?.note,
  };
}

/** Decodes the logs of one chunk's time span. */
function* findIn(logs: readonly ChunkLog[], selection: Selection, view: View): Generator<Finding> {
  const periods = new Map<number, PointEvent[][]>();
  for (const log of logs)
    for (const [position, events] of eventsByPosition(log, selection.positions))
      getOrAdd(periods, position, () => []).push(events);
  for (const [, lanes] of [...periods].sort(([a], [b]) => a - b)) yield* view(lanes, selection);
}
