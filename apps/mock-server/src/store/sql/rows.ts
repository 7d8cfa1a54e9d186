import type {
  Change,
  Chunk,
  Lane,
  LoggedChange,
  LoggedWrite,
  StoredDocument,
} from '@wellhead/emulator/store';
import type { Selectable } from 'kysely';
import { fromStoredText } from './stored-text.js';
import type { Tables } from './tables.js';

export type Row<Table extends keyof Tables> = Selectable<Tables[Table]>;

export function toDocument(row: Row<'wellhead_documents'>): StoredDocument {
  return {
    id: Number(row.id),
    name: fromStoredText(row.name),
    eTag: fromStoredText(row.etag),
    body: fromStoredText(row.body),
  };
}

export function toLane(row: Row<'wellhead_lanes'>): Lane {
  return {
    curve: Number(row.curve),
    lane: fromStoredText(row.lane),
    first: Number(row.first_position),
    last: Number(row.last_position),
    createdAt: Number(row.created_at),
    updatedAt: Number(row.updated_at),
  };
}

export function toChunk(row: Pick<Row<'wellhead_chunks'>, 'start' | 'data'>): Chunk {
  // A view of an ArrayBuffer, but a copy of a Buffer, which may lie unaligned in a shared pool.
  return { start: Number(row.start), data: new Uint8Array(row.data) };
}

export function toChange(row: Row<'wellhead_changes'>): Change {
  return {
    curve: Number(row.curve),
    lane: fromStoredText(row.lane),
    ...toChunk(row),
    action: row.action,
    unit: fromStoredText(row.unit),
  };
}

export function toWrite(row: Row<'wellhead_writes'>): LoggedWrite {
  return {
    sequence: Number(row.sequence),
    writtenAt: Number(row.written_at),
    author: fromStoredText(row.author),
    run: fromStoredText(row.run),
    details: fromStoredText(row.details),
  };
}

export function toLoggedChange(
  row: Row<'wellhead_changes'> & Row<'wellhead_writes'>,
): LoggedChange {
  return { ...toChange(row), write: toWrite(row) };
}
