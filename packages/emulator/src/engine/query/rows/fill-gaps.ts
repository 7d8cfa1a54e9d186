import type { Filler } from '@wellhead/protocol';
import { at } from '../../points/points.js';
import type { Frame } from '../periods/curve-periods.js';
import { lastFreshIndex } from '../periods/freshness.js';
import { offsetOf } from '../periods/read-text.js';
import type { Conversion } from '../sources/conversion.js';
import { nearestIndex, type Source } from '../sources/source.js';
import { type Rows, readRows } from './read-rows.js';

/**
 * The most rows of a series that are made at once. A piece this small has been sent before it
 * outlives the young heap, so it is freed at once and not by a rare full collection.
 */
export const SLICE_ROWS = 2 ** 13;

/** A run of a series' rows, and their periods. */
export interface Piece extends Rows {
  readonly frame: Frame;
}

/** A row with a value, and the last period of the whole frame that it may be carried to. */
interface Carried {
  readonly rows: Rows;
  readonly row: number;
  readonly last: number;
}

type Read = (from: number, to: number) => Promise<Piece>;

/** A source on a frame's periods, a piece at a time, filled after it is aggregated. */
export async function* readFilled(
  source: Source,
  frame: Frame,
  conversion: Conversion,
  filler: Filler | undefined,
): AsyncGenerator<Piece> {
  const read: Read = async (from, to) => {
    const periods = frame.slice(from, Math.min(frame.length, to));
    return { ...(await readRows(source, periods, conversion)), frame: periods };
  };
  if (filler?.kind === 'LatestValidValue') return yield* carryingOn(source, frame, read, filler);
  for (let from = 0; from < frame.length; from += SLICE_ROWS) {
    const piece = await read(from, from + SLICE_ROWS);
    if (filler?.kind === 'CustomValue') fillWith(piece, filler.value);
    yield piece;
  }
}

async function* carryingOn(
  source: Source,
  frame: Frame,
  read: Read,
  filler: Extract<Filler, { kind: 'LatestValidValue' }>,
): AsyncGenerator<Piece> {
  const age = offsetOf(filler.period);
  const carriedFrom = (rows: Rows, row: number, index: number): Carried => ({
    rows,
    row,
    last: lastFreshIndex(frame, index, age),
  });
  const goesOn =
    filler.continueToEnd || (await nearestIndex(source, frame, frame.length, 1)) !== null;
  const lastPiece = goesOn ? Infinity : await lastPieceWithValue(source, frame, read);

  let carried: Carried | undefined;
  for (let from = 0; from < frame.length; from += SLICE_ROWS) {
    const piece = await read(from, from + SLICE_ROWS);
    const { values } = piece;
    const before =
      from === 0 && Number.isNaN(values[0]) ? await nearestIndex(source, frame, -1, -1) : null;
    if (before !== null) carried = carriedFrom(await read(before, before + 1), 0, before);

    let end = from > lastPiece ? 0 : values.length;
    if (from === lastPiece) while (end > 0 && Number.isNaN(values[end - 1])) end--;
    for (let row = 0; row < end; row++) {
      if (!Number.isNaN(values[row])) {
        const mayOpenGap = Number.isNaN(values[row + 1] ?? NaN);
        if (mayOpenGap) carried = carriedFrom(piece, row, from + row);
      } else if (carried && from + row <= carried.last) copyRow(carried, piece, row);
    }
    yield piece;
  }
}

/** Where the last piece that has a value begins, or else the first. */
async function lastPieceWithValue(source: Source, frame: Frame, read: Read): Promise<number> {
  const last = (await nearestIndex(source, frame, frame.length - 1, -1)) ?? 0;
  let from = Math.floor(Math.max(0, last) / SLICE_ROWS) * SLICE_ROWS;
  // A stored value still gives no row one if its total overflows.
  while (from > 0 && (await read(from, from + SLICE_ROWS)).values.every(Number.isNaN))
    from -= SLICE_ROWS;
  return from;
}

function fillWith({ values, coverage }: Rows, value: number): void {
  for (let index = 0; index < values.length; index++) {
    if (!Number.isNaN(values[index])) continue;
    values[index] = value;
    coverage[index] = 1;
  }
}

/** A carried value keeps its coverage and version. */
function copyRow({ rows, row }: Carried, to: Rows, index: number): void {
  to.values[index] = at(rows.values, row);
  to.coverage[index] = at(rows.coverage, row);
  if (rows.versions && to.versions) to.versions[index] = at(rows.versions, row);
}
