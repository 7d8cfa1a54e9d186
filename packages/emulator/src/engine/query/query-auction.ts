import type { AuctionQuerySpec, AuctionRow } from '@wellhead/protocol';
import { indexOfPosition, type PeriodRange } from '@wellhead/series/internal';
import { AUCTION_COLUMNS, AUCTION_SIDES, BLOCK_TYPES } from '../points/lanes.js';
import { at, cellOf, type Points } from '../points/points.js';
import { readPoints } from '../points/read-points.js';
import { type Curve, ONLY_LANE } from '../registry/curve.js';
import type { Tenant } from '../tenant.js';
import { answerEachCurve, curveLabelOf } from './answer-each-curve.js';
import { storedPeriodsIn } from './periods/answer-periods.js';
import { positionsOf } from './periods/curve-periods.js';

/** Answers an auction query with each curve's stored bids and offers. Gaps are not filled. */
export function queryAuction(
  tenant: Tenant,
  query: AuctionQuerySpec,
): AsyncIterable<Iterable<AuctionRow>> {
  return answerEachCurve(tenant, query, {
    types: ['Auction'],
    plan: async (snapshot, curve, viewpoint) => {
      const periods = storedPeriodsIn(query.window, curve, viewpoint);
      const levels = await readPoints(snapshot, curve, ONLY_LANE, positionsOf(periods));
      return {
        rows: levels.positions.length,
        bytes: levels.positions.byteLength * (1 + levels.columns.length),
        async *run() {
          yield rowsOf(curve, periods, levels);
        },
      };
    },
  });
}

function* rowsOf(curve: Curve, { labels }: PeriodRange, levels: Points): Generator<AuctionRow> {
  const label = curveLabelOf(curve);
  for (let row = 0; row < levels.positions.length; row++) {
    const cell = (column: (typeof AUCTION_COLUMNS)[number]): number | null =>
      cellOf(levels, AUCTION_COLUMNS.indexOf(column), row);
    yield {
      ...label,
      time: labels.zone.format(labels.edge(indexOfPosition(labels, at(levels.positions, row)))),
      side: AUCTION_SIDES[cell('side') ?? 0] ?? 'Bid',
      price: cell('price') ?? NaN,
      quantity: cell('quantity') ?? NaN,
      acceptedPrice: cell('acceptedPrice'),
      acceptedQuantity: cell('acceptedQuantity'),
      blockType: BLOCK_TYPES[cell('blockType') ?? 0] ?? 'Single',
    };
  }
}
