import { DamageError } from '../../store/damage.js';
import { withoutAuthors } from './authors.js';
import { readDoubles, writeDoubles } from './doubles.js';
import { at, type Points } from './points.js';

// These bytes are stored, so a layout never changes: a new one gets a new tag. See docs/storage-format.md.
const SLOTTED = 1;
const LISTED = 2;
const HEADER_BYTES = 8;
const SLOTTED_HEADER_BYTES = HEADER_BYTES + 16;

/** Evenly spaced slots. An absent point is NaN, like a null, so a reader can copy a column whole. */
interface Slots {
  readonly first: number;
  readonly step: number;
  readonly columns: readonly Float64Array[];
  /** One bit for each slot, lowest first. It is set where a point is stored, even a null. */
  readonly presence: Uint8Array;
}

/** Encodes at least one point. It uses slots `step` apart if the points fit them and that is smaller. */
export function encodeChunk(points: Points, step: number): Uint8Array {
  const { positions, columns } = points;
  const first = at(positions, 0);
  const slotCount = (at(positions, positions.length - 1) - first) / step + 1;
  const isDense = slotCount * columns.length <= positions.length * (columns.length + 1);
  const presence = isDense ? presenceOf(positions, step, slotCount) : null;
  if (!presence) return assemble(LISTED, columns.length, positions.length, [positions, ...columns]);
  const spread = (column: Float64Array): Float64Array => {
    const values = new Float64Array(slotCount).fill(NaN);
    for (let row = 0; row < positions.length; row++)
      values[(at(positions, row) - first) / step] = at(column, row);
    return values;
  };
  const slotted = slotCount === positions.length ? columns : columns.map(spread);
  const runs = [Float64Array.of(first, step), ...slotted];
  return assemble(SLOTTED, columns.length, slotCount, runs, presence);
}

/** The points may be views of `bytes`, so they must not be changed. */
export function decodeChunk(bytes: Uint8Array): Points {
  const stored = openChunk(bytes);
  if ('positions' in stored) return stored;
  const { first, step, columns, presence } = stored;
  const slotCount = columns[0]?.length ?? 0;
  const room = new Float64Array(slotCount);
  let rows = 0;
  for (let slot = 0; slot < slotCount; slot++)
    if (((presence[slot >> 3] as number) >> (slot & 7)) & 1) room[rows++] = first + slot * step;
  if (rows === slotCount) return { positions: room, columns };
  const positions = room.slice(0, rows);
  const gather = (column: Float64Array): Float64Array =>
    positions.map((position) => at(column, (position - first) / step));
  return { positions, columns: columns.map(gather) };
}

/** A chunk in the form that it was stored in, as views of its bytes. */
export function openChunk(data: Uint8Array): Slots | Points {
  const bytes = withoutAuthors(data);
  if (bytes.length < HEADER_BYTES) throw damaged(bytes);
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [tag, width, rows] = [header.getUint8(0), header.getUint8(1), header.getUint32(4, true)];
  const columnsFrom = (offset: number): Float64Array[] => {
    const columns: Float64Array[] = [];
    while (columns.length < width)
      columns.push(readDoubles(bytes, offset + columns.length * rows * 8, rows));
    return columns;
  };

  if (tag === LISTED && bytes.length === HEADER_BYTES + (width + 1) * rows * 8)
    return {
      positions: readDoubles(bytes, HEADER_BYTES, rows),
      columns: columnsFrom(HEADER_BYTES + rows * 8),
    };
  const presenceStart = SLOTTED_HEADER_BYTES + width * rows * 8;
  if (tag !== SLOTTED || bytes.length !== presenceStart + Math.ceil(rows / 8)) throw damaged(bytes);
  return {
    first: header.getFloat64(HEADER_BYTES, true),
    step: header.getFloat64(HEADER_BYTES + 8, true),
    columns: columnsFrom(SLOTTED_HEADER_BYTES),
    presence: bytes.subarray(presenceStart),
  };
}

/** Null unless each position has a slot of its own. */
function presenceOf(positions: Float64Array, step: number, slotCount: number): Uint8Array | null {
  if (slotCount < positions.length) return null;
  const first = at(positions, 0);
  const presence = new Uint8Array(Math.ceil(slotCount / 8));
  let previous = -1;
  for (let row = 0; row < positions.length; row++) {
    const slot = (at(positions, row) - first) / step;
    if (slot <= previous || !Number.isInteger(slot)) return null;
    presence[slot >> 3] = (presence[slot >> 3] as number) | (1 << (slot & 7));
    previous = slot;
  }
  return presence;
}

function assemble(
  tag: number,
  width: number,
  rows: number,
  runs: readonly Float64Array[],
  tail: Uint8Array = new Uint8Array(),
): Uint8Array {
  const tailStart = runs.reduce((total, run) => total + run.byteLength, HEADER_BYTES);
  const bytes = new Uint8Array(tailStart + tail.length);
  bytes.set([tag, width]);
  new DataView(bytes.buffer).setUint32(4, rows, true);
  let offset = HEADER_BYTES;
  for (const run of runs) {
    writeDoubles(bytes, offset, run);
    offset += run.byteLength;
  }
  bytes.set(tail, tailStart);
  return bytes;
}

function damaged(bytes: Uint8Array): Error {
  return new DamageError({
    kind: 'chunk',
    problem: `cannot be read: it has the tag ${bytes[0]} and ${bytes.length} bytes`,
  });
}
