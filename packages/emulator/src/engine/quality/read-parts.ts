import type { Chunk, ChunkStarts, Lane, Span } from '../../store/store.js';
import { chunkLayoutOf, chunkStartsOver } from '../points/chunk-layout.js';
import { positionsOf } from '../query/periods/curve-periods.js';
import type { Check } from './check.js';
import { overlapOf, type Part, spanOver, type Target } from './targets.js';

/** Gives a part's chunks for a span of its indices, and perhaps others of its lane. */
export type ReadPart = (part: Part, indices: Span) => Promise<readonly Chunk[]>;

const LANES_PER_READ = 128;
const CHUNKS_PER_READ = 256;

export function readingEach(check: Check): ReadPart {
  const curve = check.curve.marketDataId;
  return ({ lane }, indices) =>
    check.snapshot.readChunks({ curve, lane }, startsOf(check, indices));
}

/** For targets that are judged in order. One read serves many versions or products. */
export function readingAhead(check: Check, targets: readonly Target[]): ReadPart {
  const parts = targets.flatMap((target) => target.parts).filter(({ from, to }) => from < to);
  const ranks = new Map(parts.map((part, rank) => [part, rank]));
  const readOne = readingEach(check);
  let held = new Map<Part, readonly Chunk[] | undefined>();
  return async (part, indices) => {
    if (!held.has(part)) {
      const rank = ranks.get(part) ?? parts.length;
      const next = fewEnough(check, parts.slice(rank, rank + LANES_PER_READ));
      if (next.length < 2) return readOne(part, indices);
      const lanes = next.map(({ record }) => record as Lane);
      const starts = startsOf(check, spanOver(next));
      const found = await check.snapshot.readChunksOfLanes(check.curve.marketDataId, lanes, starts);
      held = new Map(next.map((each, at) => [each, found[at]]));
    }
    return held.get(part) ?? [];
  };
}

/** As many of the first parts as one read can take. It fetches each lane over the span of all. */
function fewEnough(check: Check, parts: readonly Part[]): readonly Part[] {
  const { span } = chunkLayoutOf(check.curve);
  for (let some = parts; some.length > 1; some = some.slice(0, some.length >> 1)) {
    const starts = startsOf(check, spanOver(some));
    let chunks = 0;
    for (const { record } of some) {
      const { from, to } = overlapOf(starts, record && { from: record.first, to: record.last });
      chunks += record ? 1 + (to - from) / span : Infinity;
    }
    const isEachOnce = new Set(some.map(({ lane }) => lane)).size === some.length;
    if (chunks <= CHUNKS_PER_READ && isEachOnce) return some;
  }
  return [];
}

function startsOf({ curve, own }: Check, { from, to }: Span): ChunkStarts {
  return chunkStartsOver(chunkLayoutOf(curve), positionsOf(own.slice(from, to)));
}
