import type { Plan } from '../query/plan.js';
import { formatNumber } from '../wording.js';
import type { Plot, Result, Row } from './result.js';

/** A level's price, and the sum of the quantities up to and with its own. */
interface Stair {
  readonly price: number;
  readonly end: number;
}

/** One auction's merit order: bids from the dearest and offers from the cheapest. */
export function auctionChart(rows: readonly Row[], plan: Plan): Pick<Result, 'choice' | 'plot'> {
  function plot(time: string): Plot {
    const levels = rows.filter((row) => row.time === time);
    const sides = [
      { label: 'Bids', stairs: stairsOf(levels, 'Bid') },
      { label: 'Offers', stairs: stairsOf(levels, 'Offer') },
    ];
    const ends = sides.flatMap(({ stairs }) => stairs.map(({ end }) => end));
    const edges = [...new Set([0, ...ends])].sort((a, b) => a - b);
    return {
      edges,
      lines: sides.map(({ label, stairs }) => ({
        label,
        values: pricesAt(edges.slice(0, -1), stairs),
      })),
      xLabel: 'Cumulative quantity',
      yLabel: plan.unit || 'Price',
      describeEdge: (index) => formatNumber(edges[index] ?? 0),
    };
  }
  const options = [...new Set(rows.map(({ time }) => String(time)))];
  return { choice: { label: 'Auction time', key: 'at', options }, plot };
}

function stairsOf(levels: readonly Row[], side: 'Bid' | 'Offer'): Stair[] {
  let end = 0;
  return levels
    .filter((level) => level.side === side)
    .sort((a, b) => (Number(a.price) - Number(b.price)) * (side === 'Bid' ? -1 : 1))
    .map(({ price, quantity }) => {
      end += Number(quantity);
      return { price: Number(price), end };
    });
}

/** The price at each of some rising quantities, or null past the last stair. */
function pricesAt(quantities: readonly number[], stairs: readonly Stair[]): (number | null)[] {
  let index = 0;
  return quantities.map((quantity) => {
    while ((stairs[index]?.end ?? Infinity) <= quantity) index++;
    return stairs[index]?.price ?? null;
  });
}
