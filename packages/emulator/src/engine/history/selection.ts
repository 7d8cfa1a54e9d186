import { quote, type RevisionQuery } from '@wellhead/protocol';
import type { Snapshot, Span } from '../../store/store.js';
import { getOrAdd } from '../get-or-add.js';
import { chunkLayoutOf, chunkStartsOver } from '../points/chunk-layout.js';
import { hasProducts, versionOfLane } from '../points/lanes.js';
import { Refusal } from '../refusal.js';
import { type Curve, isSubDaily, labelOf } from '../registry/curve.js';
import { WHOLE_LANE } from '../write/curve-writer.js';
import { instantOf, positionOfTime, readTime } from '../write/period-starts.js';
import { laneNamedBy, refuseForType, requireWritable } from '../write/writable.js';
import { type ChunkLog, loggedLanesOf, readChunkLogs } from './point-log.js';
import { isForecast } from './point-state.js';
import { requireUnpruned } from './pruned.js';

/** The part of a curve's log that a read asks for. */
export interface Selection {
  readonly curve: Curve;
  readonly positions: Span;
  readonly known: Span;
  readonly asOf: number;
  /** The start of each logged chunk, earliest first, and the lanes that have a log there. */
  readonly logged: readonly (readonly [start: number, lanes: readonly string[]])[];
}

export async function select(snapshot: Snapshot, query: RevisionQuery): Promise<Selection> {
  const curve = await requireWritable(snapshot, query.id);
  const positions = positionsOf(curve, query);
  const known = rangeOf('known', query.knownFrom, query.knownTo, instantOf);
  const asOf = query.asOf === undefined ? Infinity : instantOf(query.asOf);
  const bounds = [query.knownFrom, query.knownTo].flatMap((text) => text ?? []).map(instantOf);
  await requireUnpruned(snapshot, curve, asOf, Math.min(...bounds));

  const starts = chunkStartsOver(chunkLayoutOf(curve), positions);
  const byStart = new Map<number, string[]>();
  for (const lane of await lanesOf(snapshot, curve, query, known))
    for (const start of await snapshot.listLoggedStarts(
      { curve: curve.marketDataId, lane },
      starts,
    ))
      getOrAdd(byStart, start, () => []).push(lane);
  return { curve, positions, known, asOf, logged: [...byStart].sort(([a], [b]) => a - b) };
}

/** Yields the logs of all lanes for one chunk's time span after another, still encoded. */
export async function* readSelectedLogs(
  snapshot: Snapshot,
  { curve, asOf, logged }: Selection,
): AsyncGenerator<ChunkLog[]> {
  for (const [from, lanes] of logged) {
    const logs: ChunkLog[] = [];
    for (const lane of lanes)
      logs.push(...(await readChunkLogs(snapshot, curve, lane, { from, to: from + 1 }, asOf)));
    yield logs;
  }
}

export function isWithin({ from, to }: Span, time: number): boolean {
  return time >= from && time < to;
}

/** The position of the period that a time names. A local time is ambiguous when clocks go back. */
export function positionOfPeriod(curve: Curve, text: string): number {
  if (!isSubDaily(curve) || readTime(text).offset !== null) return positionOfTime(curve, text);
  throw new Refusal(
    'invalid',
    `validTime is ${quote(text)}, but ${labelOf(curve)} is sub-daily. Add Z or an offset.`,
  );
}

function positionsOf(curve: Curve, { validTime, validFrom, validTo }: RevisionQuery): Span {
  if (validTime === undefined)
    return rangeOf('valid', validFrom, validTo, (text) => positionOfTime(curve, text));
  if ((validFrom ?? validTo) !== undefined)
    throw new Refusal('invalid', 'validTime and a valid range are both given. Give one of them.');
  const from = positionOfPeriod(curve, validTime);
  return { from, to: from + 1 };
}

function rangeOf(
  name: string,
  start: string | undefined,
  end: string | undefined,
  read: (text: string) => number,
): Span {
  const from = start === undefined ? WHOLE_LANE.from : read(start);
  const to = end === undefined ? WHOLE_LANE.to : read(end);
  if (to > from) return { from, to };
  throw new Refusal(
    'invalid',
    `${name}To is ${end}, which is not after ${name}From, ${start}. Give a later end: it is excluded.`,
  );
}

async function lanesOf(
  snapshot: Snapshot,
  curve: Curve,
  { version, product }: RevisionQuery,
  known: Span,
): Promise<string[]> {
  if (product !== undefined && !hasProducts(curve.type))
    throw refuseForType(curve, `It has no products: leave out the product ${quote(product)}.`);
  const named = version === undefined ? product : laneNamedBy(curve, version);
  const lanes = named === undefined ? await loggedLanesOf(snapshot, curve) : [named];
  return isForecast(curve) ? lanes.filter((lane) => isWithin(known, versionOfLane(lane))) : lanes;
}
