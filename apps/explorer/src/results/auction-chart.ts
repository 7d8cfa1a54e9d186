import type { Plan } from '../query/plan.js';
import { formatNumber } from '../wording.js';
import type { Plot, Result, Row } from './result.js';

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
        values: edges
          .slice(0, -1)
          .map((edge) => stairs.find(({ end }) => end > edge)?.price ?? null),
      })),
      xLabel: 'Cumulative quantity',
      yLabel: plan.unit || 'Price',
      describeEdge: (index) => formatNumber(edges[index] ?? 0),
    };
  }
  const options = [...new Set(rows.map(({ time }) => String(time)))];
  return { choice: { label: 'Auction time', key: 'at', options }, plot };
}

function stairsOf(levels: readonly Row[], side: 'Bid' | 'Offer'): { price: number; end: number }[] {
  let end = 0;
  return levels
    .filter((level) => level.side === side)
    .sort((a, b) => (Number(a.price) - Number(b.price)) * (side === 'Bid' ? -1 : 1))
    .map(({ price, quantity }) => {
      end += Number(quantity);
      return { price: Number(price), end };
    });
}
