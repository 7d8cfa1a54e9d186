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

interface DecodedChange {
  readonly change: LoggedChange;
  readonly details: WriteDetails;
  readonly points: Points;
}

export interface DecodedLog {
  readonly values: readonly DecodedChange[];
  readonly notes: readonly NoteEvent[];
}

export function decodeChange(change: LoggedChange): DecodedChange {
  return { change, details: detailsOf(change.write), points: decodeChunk(change.data) };
}

export function decodeNoteEvents({ notes }: ChunkLog): NoteEvent[] {
  return notes.flatMap((change) => {
    const details = detailsOf(change.write);
    return decodeNotes(change.data).map(
      ([position, note]): NoteEvent => ({ kind: 'note', change, details, position, note }),
    );
  });
}

/** What happened to each of a chunk's points in the span, oldest first, a value before its note. */
export function eventsByPosition(log: ChunkLog, span: Span): Map<number, PointEvent[]> {
  return eventsIn({ values: log.values.map(decodeChange), notes: decodeNoteEvents(log) }, span);
}

/** The same for a log that has been decoded. */
export function eventsIn(log: DecodedLog, { from, to }: Span): Map<number, PointEvent[]> {
  const events = new Map<number, PointEvent[]>();
  const add = (event: PointEvent): void =>
    void getOrAdd(events, event.position, () => []).push(event);
  for (const { change, details, points } of log.values) {
    for (let row = firstIndexFrom(points, from), last = firstIndexFrom(points, to); row < last; ) {
      const position = at(points.positions, row);
      while (points.positions[row] === position) row++;
      add(new LoggedValue(change, details, position, points));
    }
  }
  if (log.notes.length === 0) return events;
  for (const note of log.notes) if (note.position >= from && note.position < to) add(note);
  for (const list of events.values())
    list.sort((a, b) => a.change.write.sequence - b.change.write.sequence);
  return events;
}

/** It cuts out its rows only on demand: most events are never shown, and the cut is most of their memory. */
class LoggedValue implements ValueEvent {
  constructor(
    readonly change: LoggedChange,
    readonly details: WriteDetails,
    readonly position: number,
    private readonly points: Points,
  ) {}

  get kind(): ValueEvent['kind'] {
    return this.change.action;
  }

  get rows(): Points {
    const { points, position } = this;
    return slicePoints(
      points,
      firstIndexFrom(points, position),
      firstIndexFrom(points, position + 1),
    );
  }
}

function detailsOf({ details }: LoggedWrite): WriteDetails {
  return JSON.parse(details ?? '{}') as WriteDetails;
}
