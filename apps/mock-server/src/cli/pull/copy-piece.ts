import { isDeepStrictEqual } from 'node:util';
import type { MarketData, MarketDataType, Upsert } from '@wellhead/sdk';
import { isFixedLength } from '@wellhead/series';
import { formatLocal, SECOND_MS } from '@wellhead/series/calendar';
import type { Client } from '../connect.js';
import { wholePeriods } from './dates.js';
import type { Piece } from './pieces.js';
import { type Points, readPoints } from './read-points.js';

export interface Counts {
  points: number;
  written: number;
  removed: number;
}

const PAYLOADS: Readonly<Record<MarketDataType, keyof Upsert>> = {
  ActualTimeSerie: 'rows',
  VersionedTimeSerie: 'rows',
  MarketAssessment: 'marketAssessment',
  BidAsk: 'bidAsk',
  Auction: 'auctionRows',
};

/** Writes only what differs. A point that the source has is never absent, even for a moment. */
export async function copyPiece(
  { source, target }: { source: Client; target: Client },
  curve: MarketData,
  piece: Piece,
): Promise<Counts> {
  const wanted = await readPoints(source, curve, piece);
  const held: Points = piece.isHeld ? await readPoints(target, curve, piece) : new Map();
  const subDaily = isFixedLength(curve.originalGranularity);
  const envelope = {
    id: { provider: curve.providerName, name: curve.marketDataName },
    timezone: subDaily ? 'UTC' : curve.originalTimezone,
    ...(curve.type === 'VersionedTimeSerie' && { version: piece.lane }),
  };

  const changed = [...wanted]
    .filter(([position, value]) => !isDeepStrictEqual(value, held.get(position)))
    .map(([position, value]) => [formatLocal(position), value]);
  if (changed.length > 0)
    await target.registry.upsertData({ ...envelope, [PAYLOADS[curve.type]]: changed });

  const hasProducts = curve.type === 'MarketAssessment' || curve.type === 'BidAsk';
  for (const { first, last } of staleRuns(held, wanted))
    await target.registry.deleteData({
      ...envelope,
      ...(hasProducts && { product: [piece.lane] }),
      rangeStart: formatLocal(first),
      rangeEnd: formatLocal(
        subDaily ? last + SECOND_MS : wholePeriods(curve, { from: last, to: last + 1 }).to,
      ),
    });

  const removed = [...held.keys()].filter((position) => !wanted.has(position)).length;
  return { points: wanted.size, written: changed.length, removed };
}

/** The stretches of held points that have no wanted point among them. */
function* staleRuns(held: Points, wanted: Points): Generator<{ first: number; last: number }> {
  let run: { first: number; last: number } | undefined;
  for (const position of Float64Array.from([...held.keys(), ...wanted.keys()]).sort()) {
    if (wanted.has(position)) {
      if (run) yield run;
      run = undefined;
    } else run = { first: run?.first ?? position, last: position };
  }
  if (run) yield run;
}
