import { indexOfPosition } from '@wellhead/series/internal';
import { DamageError } from '../../store/damage.js';
import type { AtStart, ChangeKey } from '../../store/log-store.js';
import type { LoggedChange, Span } from '../../store/store.js';
import { getOrAdd } from '../get-or-add.js';
import { type Edit, readLaneEdits, type SpanEdits } from '../history/log-index/lane-edits.js';
import { eachBit } from '../history/log-index/slots.js';
import { chunkLayoutOf, chunkStartsOver } from '../points/chunk-layout.js';
import { at } from '../points/points.js';
import { positionsOf } from '../query/periods/curve-periods.js';
import { type Check, inSteps } from './check.js';
import { eachPoint, PASSED, presenceTest } from './judge.js';
import { overlapOf, type Part, type Target } from './targets.js';

/** A target's deadlines, with an element for each of its periods. */
export interface Deadlines {
  readonly target: Target;
  /** Infinity for a period that cannot be late. */
  readonly all: Float64Array;
  /** No index outside this span can be late. */
  readonly overdue: Span;
  /** Starts as Infinity, and gets the deadlines that were missed. */
  readonly missed: Float64Array;
}

/** A part of a target, within one chunk's time span. */
interface Piece extends Part {
  readonly deadlines: Deadlines;
}

/** A change that gave some points the values which they had at their deadlines. */
interface Witness extends AtStart<ChangeKey> {
  readonly piece: Piece;
  readonly indices: Set<number>;
}

type EachIndex = (edit: Edit, within: Span, visit: (index: number) => void) => void;

const WITNESSES_PER_READ = 128;
const EDITS_PER_STEP = 512;

/**
 * Fills in the deadlines that a stored curve missed. A point that has stood still since its deadline
 * had then what it has now, and the log's index tells which have not. For those, the last change
 * before the deadline is read, since it may have stored a null.
 */
export async function findMissed(check: Check, all: readonly Deadlines[]): Promise<void> {
  const pieces = await piecesByStart(check, all);
  const lanes = new Map(
    Array.from(pieces, ([start, some]) => [start, some.map(({ lane }) => lane)]),
  );
  const witnesses: Witness[] = [];
  for await (const group of readLaneEdits(check, lanes))
    for (const span of group) {
      const eachIndex = indexReaderOf(check, span);
      const inSpan = pieces.get(span.start) ?? [];
      const changed = new Set<Deadlines>();
      for (const piece of inSpan)
        if (await markChanged(check, piece, span, eachIndex)) changed.add(piece.deadlines);
      for (const piece of inSpan.filter(({ deadlines }) => changed.has(deadlines))) {
        for (const witness of await witnessesOf(check, piece, span, eachIndex))
          witnesses.push(witness);
        if (witnesses.length >= WITNESSES_PER_READ) await readWitnesses(check, witnesses.splice(0));
      }
    }
  await readWitnesses(check, witnesses);
}

async function piecesByStart(
  check: Check,
  all: readonly Deadlines[],
): Promise<Map<number, Piece[]>> {
  const layout = chunkLayoutOf(check.curve);
  const pieces = new Map<number, Piece[]>();
  for (const deadlines of all)
    for (const part of deadlines.target.parts) {
      const { from, to } = overlapOf(part, deadlines.overdue);
      if (from === to) continue;
      const piece = { lane: part.lane, from, to, deadlines };
      const starts = chunkStartsOver(layout, positionsOf(check.own.slice(from, to)));
      for (let start = starts.from; start < starts.to; start += layout.span)
        getOrAdd(pieces, start, () => []).push(piece);
      await check.pace();
    }
  return pieces;
}

function indexReaderOf({ own: { labels } }: Check, { slotMap }: SpanEdits): EachIndex {
  const indices: number[] = [];
  return ({ points }, within, visit) => {
    if (typeof points !== 'string')
      return eachPoint(points.data, labels, within, (_columns, _row, index) => visit(index));
    eachBit(points, (bit) => {
      indices[bit] ??= indexOfPosition(labels, slotMap.positionOf(bit));
      if (indices[bit] >= within.from && indices[bit] < within.to) visit(indices[bit]);
    });
  };
}

/** Marks as missed each point that was changed after its deadline, and tells whether there is one. */
async function markChanged(
  check: Check,
  piece: Piece,
  { lanes }: SpanEdits,
  eachIndex: EachIndex,
): Promise<boolean> {
  const { target, all, missed } = piece.deadlines;
  let isAnyChanged = false;
  await eachPaced(check, lanes.get(piece.lane) ?? [], (edit) =>
    eachIndex(edit, piece, (index) => {
      const deadline = at(all, index - target.from);
      if (edit.writtenAt <= deadline) return;
      missed[index - target.from] = deadline;
      isAnyChanged = true;
    }),
  );
  return isAnyChanged;
}

/** Finds each marked point's last edit by its deadline. It returns the sets whose data is not at hand. */
async function witnessesOf(
  check: Check,
  piece: Piece,
  { start, lanes }: SpanEdits,
  eachIndex: EachIndex,
): Promise<Witness[]> {
  const { target, missed } = piece.deadlines;
  const lastEdits = new Map<number, Edit>();
  await eachPaced(check, lanes.get(piece.lane) ?? [], (edit) =>
    eachIndex(edit, piece, (index) => {
      const deadline = at(missed, index - target.from);
      if (deadline === Infinity || edit.writtenAt > deadline) return;
      if (edit.sequence > (lastEdits.get(index)?.sequence ?? 0)) lastEdits.set(index, edit);
    }),
  );
  const sets = new Map<Edit, Set<number>>();
  for (const [index, edit] of lastEdits)
    if (edit.action === 'set') getOrAdd(sets, edit, () => new Set()).add(index);
  const witnesses: Witness[] = [];
  for (const [{ action, sequence, points }, indices] of sets) {
    const witness = { start, lane: piece.lane, action, sequence, piece, indices };
    if (typeof points === 'string') witnesses.push(witness);
    else clearPresent(check, witness, points);
  }
  return witnesses;
}

async function readWitnesses(check: Check, witnesses: readonly Witness[]): Promise<void> {
  const curve = check.curve.marketDataId;
  for (let from = 0; from < witnesses.length; from += WITNESSES_PER_READ) {
    const batch = witnesses.slice(from, from + WITNESSES_PER_READ);
    const changes = new Map<string, LoggedChange>();
    for (const change of await check.snapshot.getChanges(curve, batch))
      changes.set(`${change.start}/${change.write.sequence}/${change.lane}`, change);
    for (const witness of batch) {
      const { start, sequence, lane } = witness;
      const change = changes.get(`${start}/${sequence}/${lane}`);
      if (!change)
        throw new DamageError({
          curve,
          start,
          lane,
          sequence,
          kind: 'change',
          problem: 'is missing',
        });
      clearPresent(check, witness, change);
    }
    await check.pace();
  }
}

function clearPresent(check: Check, { piece, indices }: Witness, { data }: LoggedChange): void {
  const { target, missed } = piece.deadlines;
  const test = presenceTest(check);
  eachPoint(data, check.own.labels, piece, (columns, row, index) => {
    if (indices.has(index) && test(columns, row, index) === PASSED)
      missed[index - target.from] = Infinity;
  });
}

function eachPaced(
  check: Check,
  edits: readonly Edit[],
  visit: (edit: Edit) => void,
): Promise<void> {
  return inSteps(
    check,
    { from: 0, to: edits.length },
    ({ from, to }) => {
      for (let index = from; index < to; index++) visit(edits[index] as Edit);
    },
    EDITS_PER_STEP,
  );
}
