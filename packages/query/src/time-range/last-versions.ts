import type { TimedRow } from '../builders/kinds.js';
import { type DroppedVersions, type RangeFilter, versionOf } from './range-filter.js';

/** How many versions to ask for, and which of them to leave out. */
export interface LastVersions {
  readonly count: number;
  readonly dropped: DroppedVersions;
}

/** The stored rows of the newest `count` versions, with no filler. */
type ReadStored = (count: number) => AsyncIterable<readonly TimedRow[]>;

/** A curve's versions in an answer, and those of them that have a value inside the time range. */
interface Versions {
  readonly all: Set<number>;
  readonly inside: Set<number>;
}

const GROWTH = 4;

/**
 * Finds each curve's newest `wanted` versions that have a value inside the time range. A server
 * counts the versions that have a value anywhere in the days asked for, so this asks for more until
 * enough are left.
 */
export async function findLastVersions(
  wanted: number,
  filter: RangeFilter,
  read: ReadStored,
): Promise<LastVersions> {
  for (let count = wanted; ; count *= GROWTH) {
    const curves = new Map<number, Versions>();
    for await (const rows of read(count))
      for (const row of rows) {
        const curve = curves.get(row.id) ?? { all: new Set(), inside: new Set() };
        curves.set(row.id, curve);
        curve.all.add(versionOf(row));
        if (row.value !== null && filter.keeps(row)) curve.inside.add(versionOf(row));
      }
    const mayHaveMore = [...curves.values()].some(
      ({ all, inside }) => inside.size < wanted && all.size >= count,
    );
    if (!mayHaveMore) return choose(wanted, curves);
  }
}

/** It lists what to drop, not what to keep, so that a version written in the meantime is not lost. */
function choose(wanted: number, curves: ReadonlyMap<number, Versions>): LastVersions {
  let count = wanted;
  const dropped = new Map<number, Set<number>>();
  for (const [id, { all, inside }] of curves) {
    const newestFirst = [...all].sort((a, b) => b - a);
    const kept = new Set(newestFirst.filter((version) => inside.has(version)).slice(0, wanted));
    count = Math.max(count, newestFirst.indexOf([...kept].at(-1) ?? NaN) + 1);
    dropped.set(id, new Set(newestFirst.filter((version) => !kept.has(version))));
  }
  return { count, dropped };
}
