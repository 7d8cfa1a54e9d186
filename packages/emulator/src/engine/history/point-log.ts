import type { LoggedChange, LoggedWrite, Snapshot, Span } from '../../store/store.js';
import { getOrAdd } from '../get-or-add.js';
import { decodeChunk } from '../points/chunk-codec.js';
import { chunkLayoutOf, chunkStartsOver } from '../points/chunk-layout.js';
import { hasProducts } from '../points/lanes.js';
import { at, firstIndexFrom, type Points, slicePoints } from '../points/points.js';
import type { Curve } from '../registry/curve.js';
import type { WriteDetails } from '../write/log-write.js';
import { decodeNotes, type Note, noteLaneOf } from './notes.js';

interface Logged {
  readonly change: LoggedChange;
  readonly details: WriteDetails;
  readonly position: number;
}

/** A point was set or deleted. `rows` is one row, or an auction's levels. */
export interface ValueEvent extends Logged {
  readonly kind: 'set' | 'delete';
  readonly rows: Points;
}

export interface NoteEvent extends Logged {
  readonly kind: 'note';
  readonly note: Note;
}

export type PointEvent = ValueEvent | NoteEvent;

/** The changes to one chunk's values and notes, still encoded. */
export interface ChunkLog {
  readonly lane: string;
  readonly start: number;
  readonly values: LoggedChange[];
  readonly notes: LoggedChange[];
}

/** The lanes of values that have a history. */
export async function loggedLanesOf(snapshot: Snapshot, curve: Curve): Promise<string[]> {
  const lanes = await snapshot.listLoggedLanes(curve.marketDataId);
  if (hasProducts(curve.type)) return lanes;
  const isVersioned = curve.type === 'VersionedTimeSerie';
  return lanes.filter((lane) => (isVersioned ? /^\d/.test(lane) : lane === ''));
}

/** The logs of the lane's chunks that can hold these positions, up to the instant `asOf`. */
export async function readChunkLogs(
  snapshot: Snapshot,
  curve: Curve,
  lane: string,
  positions: Span,
  asOf = Infinity,
): Promise<ChunkLog[]> {
  const starts = chunkStartsOver(chunkLayoutOf(curve), positions);
  const read = async (name: string): Promise<LoggedChange[]> => {
    const changes = await snapshot.readLog({ curve: curve.marketDataId, lane: name }, starts);
    return changes.filter(({ write }) => write.writtenAt <= asOf);
  };
  const logs = new Map<number, ChunkLog>();
  for (const change of await read(lane)) {
    const { start } = change;
    getOrAdd(logs, start, () => ({ lane, start, values: [], notes: [] })).values.push(change);
  }
  if (!hasProducts(curve.type))
    for (const change of await read(noteLaneOf(lane))) logs.get(change.start)?.notes.push(change);
  return [...logs.values()];
}

/** What happened to each of a chunk's points in the span, oldest first, a value before its note. */
export function eventsByPosition(log: ChunkLog, { from, to }: Span): Map<number, PointEvent[]> {
  const events = new Map<number, PointEvent[]>();
  const add = (event: PointEvent): void => {
    if (event.position >= from && event.position < to)
      getOrAdd(events, event.position, () => []).push(event);
  };
  for (const change of log.values) {
    const [points, details] = [decodeChunk(change.data), detailsOf(change.write)];
    for (let row = firstIndexFrom(points, from), last = firstIndexFrom(points, to); row < last; ) {
      const position = at(points.positions, row);
      const end = firstIndexFrom(points, position + 1);
      add({ kind: change.action, change, details, position, rows: slicePoints(points, row, end) });
      row = end;
    }
  }
  for (const change of log.notes) {
    const details = detailsOf(change.write);
    for (const [position, note] of decodeNotes(change.data))
      add({ kind: 'note', change, details, position, note });
  }
  for (const list of events.values())
    list.sort((a, b) => a.change.write.sequence - b.change.write.sequence);
  return events;
}

function detailsOf({ details }: LoggedWrite): WriteDetails {
  return JSON.parse(details ?? '{}') as WriteDetails;
}
