import type { HistoryEntry, Revision, RevisionQuery } from '@wellhead/protocol';
import type { Snapshot } from '../../store/store.js';
import { answerFromSnapshot, type Prepared } from '../held-snapshot.js';
import { cellOf } from '../points/points.js';
import { Refusal } from '../refusal.js';
import { type Tenant, throwIfAbandoned } from '../tenant.js';
import type { Note } from './notes.js';
import { periodsInBands } from './periods-in-bands.js';
import type { ChunkLog, PointEvent, ValueEvent } from './point-log.js';
import { isForecast, knownTimeOf, latestKnown, stateAfter } from './point-state.js';
import { type Finding, toRow } from './rows.js';
import { isWithin, readSelectedLogs, type Selection, select } from './selection.js';

/** A read of more chunks' logs than this is a long answer. */
const SHORT_LOGS = 16;
/** The objects around a change's bytes. */
const BYTES_PER_CHANGE = 400;

/** The logs of all lanes for one chunk's time span. */
interface Slice {
  readonly selection: Selection;
  readonly logs: readonly ChunkLog[];
}

/** Picks one period's rows, given its events in each lane, oldest version or first product first. */
export type View = (lanes: readonly (readonly PointEvent[])[], selection: Selection) => Finding[];

/** The rows of a view, in order of period. They are counted first, and then built on demand. */
export async function* readView(
  tenant: Tenant,
  query: RevisionQuery,
  view: View,
): AsyncGenerator<Revision | HistoryEntry> {
  const slices = answerFromSnapshot(tenant, (snapshot) => prepare(tenant, snapshot, query, view));
  for await (const { selection, logs } of slices)
    for await (const findings of findIn(tenant, logs, selection, view))
      for (const finding of findings) yield toRow(selection.curve, finding);
}

async function prepare(
  tenant: Tenant,
  snapshot: Snapshot,
  query: RevisionQuery,
  view: View,
): Promise<Prepared<Slice>> {
  const selection = await select(snapshot, query);
  // Counting is long work too, so the size is unknown until the answer has its place.
  let bytes = Infinity;
  async function* run(): AsyncGenerator<Slice> {
    bytes = await checkSize(tenant, snapshot, selection, view);
    for await (const logs of readSelectedLogs(snapshot, selection)) {
      bytes -= bytesOf(logs);
      yield { selection, logs };
    }
  }
  const logCount = selection.logged.reduce((total, [, lanes]) => total + lanes.length, 0);
  return { isLong: logCount > SHORT_LOGS, bytesLeft: () => bytes, slices: run() };
}

function bytesOf(logs: readonly ChunkLog[]): number {
  return logs
    .flatMap(({ values, notes }) => [...values, ...notes])
    .reduce((total, { data }) => total + data.length + BYTES_PER_CHANGE, 0);
}

/** Refuses too many rows, and stops reading at the limit. It returns the size of the logs in bytes. */
async function checkSize(
  tenant: Tenant,
  snapshot: Snapshot,
  selection: Selection,
  view: View,
): Promise<number> {
  const limit = tenant.limits.responseRows;
  let [count, bytes] = [0, 0];
  for await (const logs of readSelectedLogs(snapshot, selection)) {
    throwIfAbandoned(tenant);
    bytes += bytesOf(logs);
    for await (const findings of findIn(tenant, logs, selection, view))
      for (const { value } of findings) count += value.rows.positions.length;
    if (count > limit)
      throw new Refusal(
        'invalid',
        `This read would give more than ${limit} rows, which is the limit. Ask for a shorter range with validFrom and validTo.`,
      );
  }
  return bytes;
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

/** Decodes the logs of one chunk's time span, and gives their rows a band of periods at a time. */
async function* findIn(
  tenant: Tenant,
  logs: readonly ChunkLog[],
  selection: Selection,
  view: View,
): AsyncGenerator<Finding[]> {
  for await (const periods of periodsInBands(tenant, logs, selection.positions))
    yield periods.flatMap((lanes) => view(lanes, selection));
}
