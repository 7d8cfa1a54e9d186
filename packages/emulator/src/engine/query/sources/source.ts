import { MAX_POINTS, type TimeSeries } from '@wellhead/series';
import { DAY_MS, HOUR_MS, midnightOf, Zone } from '@wellhead/series/calendar';
import { addOffset } from '@wellhead/series/internal';
import { at } from '../../points/points.js';
import { Refusal } from '../../refusal.js';
import { type Curve, isSubDaily, labelOf } from '../../registry/curve.js';
import { fitOwn } from '../fit-own.js';
import { type Column, Frame } from '../periods/curve-periods.js';
import type { Conversion } from './conversion.js';

const DATE_LINE_MS = 20 * HOUR_MS;

/** From `first` to `last`, both included. */
export interface Reach {
  readonly first: number;
  readonly last: number;
}

/** Back or forward in time. */
export type Direction = -1 | 1;

/** A run of numbers on the labels of a curve's own periods: one lane, merged versions or a derived series. */
export interface Source {
  readonly curve: Curve;
  /** The instants outside which it has no value, or null if it has none at all. */
  readonly reach: Reach | null;
  /** The reading is valid only until `use` returns, so it must neither keep it nor wait. */
  read<Result>(own: Frame, use: (reading: Reading<TimeSeries>) => Result): Promise<Result>;
  /** The instants of the nearest period with a value, counting the one that holds `instant`. */
  nearest(instant: number, direction: Direction): Promise<Reach | null>;
}

export interface Reading<Values> {
  readonly data: Values;
  /** The version that each value comes from, where versions are merged. */
  readonly versions?: Values | undefined;
  /**
   * For a derived series, the share of its sources' data behind each value. It cannot be the
   * series' own coverage: the kernel would take a missing source for missing time.
   */
  readonly shares?: Values | undefined;
}

/** A source's values on the periods of a frame. */
export function readOnto(
  source: Source,
  frame: Frame,
  conversion: Conversion,
): Promise<Reading<Column>> {
  const own = ownPeriodsUnder(source, frame);
  return source.read(own, ({ data, versions, shares }) => ({
    data: fitOwn(data, own, frame, conversion),
    versions: versions && fitOwn(versions, own, frame, { method: 'max' }),
    shares: shares && fitOwn(shares, own, frame, { method: 'mean' }),
  }));
}

/** How much of each period's data is there, from 0 to 1. */
export function sharesOf({ data, shares }: Reading<Column>): Float64Array {
  if (!shares) return data.coverage();
  return shares.coverage().map((covered, index) => covered * at(shares.values, index) || 0);
}

/** The curve's own periods that bear on a frame, as far as the source has data. */
export function ownPeriodsUnder({ curve, reach }: Source, frame: Frame): Frame {
  const own = Frame.of(curve, frame.labels.edge(0));
  if (!reach) return own;
  // Dates keep their labels from zone to zone, and zones are up to 26 hours apart.
  const margin = isRelabelled(curve, frame) ? 2 * DAY_MS : 0;
  const first = own.indexAt(Math.max(frame.edge(0) - margin, reach.first));
  const last = own.indexAt(Math.min(frame.edge(frame.length) - 1 + margin, reach.last));
  const length = last - first + 1;
  if (length > MAX_POINTS)
    throw new Refusal(
      'invalid',
      `This window covers ${length} periods of ${labelOf(curve)}, and the limit for one series is ${MAX_POINTS}. Ask for a shorter window.`,
    );
  return length > 0 ? own.slice(first, last + 1) : own;
}

/** The indices, inside the frame or not, of the periods that a curve's instants fall in. */
export function indicesOf(reach: Reach, curve: Curve, frame: Frame): Reach {
  const indexOf = (instant: number): number => {
    let index = frame.indexAt(instant);
    while (edgeFor(curve, frame, index) > instant) index--;
    while (edgeFor(curve, frame, index + 1) <= instant) index++;
    return index;
  };
  return { first: indexOf(reach.first), last: indexOf(reach.last) };
}

/** The part of a frame in which a curve can have values. */
export function trimToData(frame: Frame, { curve, reach }: Pick<Source, 'curve' | 'reach'>): Frame {
  if (!reach) return frame.slice(0, 0);
  const { first, last } = indicesOf(reach, curve, frame);
  return frame.slice(Math.max(0, first), Math.min(frame.length, last + 1));
}

/** The index of the nearest period that has a value, counting `index` itself. */
export async function nearestIndex(
  source: Source,
  frame: Frame,
  index: number,
  direction: Direction,
): Promise<number | null> {
  const { curve } = source;
  const instant =
    direction < 0 ? edgeFor(curve, frame, index + 1) - 1 : edgeFor(curve, frame, index);
  const found = await source.nearest(instant, direction);
  if (!found) return null;
  const { first, last } = indicesOf(found, curve, frame);
  return direction < 0 ? Math.min(last, index) : Math.max(first, index);
}

/** The instants of some periods of a frame. */
export function instantsOf({ first, last }: Reach, frame: Frame): Reach {
  return { first: frame.edge(first), last: frame.edge(last + 1) - 1 };
}

export function unionOf(reaches: readonly Reach[]): Reach | null {
  if (reaches.length === 0) return null;
  return reaches.reduce((a, b) => ({
    first: Math.min(a.first, b.first),
    last: Math.max(a.last, b.last),
  }));
}

/**
 * Where the kernel puts a period's start on a curve's time line: by date between zones, unless a day
 * with another start begins at the very instant that the curve's does.
 */
function edgeFor(curve: Curve, frame: Frame, index: number): number {
  const instant = frame.edge(index);
  if (!isRelabelled(curve, frame)) return instant;
  const zone = Zone.of(curve.originalTimezone);
  const { labels, shift } = frame;
  const byDate = shift
    ? zone.startOf(addOffset(labels.labelAt(index), shift))
    : labels.edgeIn(zone, index);
  const dayStart = curve.shift?.milliseconds ?? 0;
  if ((shift?.milliseconds ?? 0) === dayStart) return byDate;
  const startsDay =
    zone.startOf(midnightOf(zone.wallAt(instant) - dayStart) + dayStart) === instant;
  return startsDay && Math.abs(instant - byDate) < DATE_LINE_MS ? instant : byDate;
}

function isRelabelled(curve: Curve, { labels }: Frame): boolean {
  return (
    labels.step === null &&
    !isSubDaily(curve) &&
    !labels.zone.equals(Zone.of(curve.originalTimezone))
  );
}
