import { isFixedLength, TimeSeries } from '@wellhead/sdk';
import { type Plan, SECONDS } from '../query/plan.js';
import { inWords } from '../wording.js';
import type { Plot, Result, Row } from './result.js';

const SPREAD = ['bestBidPrice', 'bestAskPrice'];

/** One field over time, with a line for each product. Best bid and ask can be shown together. */
export function productsChart(
  rows: readonly Row[],
  fields: readonly string[],
  plan: Plan,
): Pick<Result, 'choice' | 'plot'> {
  const groups = new Map<string, readonly string[]>();
  if (SPREAD.every((field) => fields.includes(field))) groups.set('Bid and ask', SPREAD);
  for (const field of fields) groups.set(inWords(field), [field]);

  function plot(option: string): Plot {
    const shown = groups.get(option) ?? [];
    const times = [...new Set(rows.map(({ time }) => String(time)))].sort(
      (a, b) => Date.parse(a) - Date.parse(b),
    );
    const starts = times.map((time) => Date.parse(time) / 1000);
    const byKey = new Map(rows.map((row) => [`${row.time} ${row.product}`, row]));
    const products = [...new Set(rows.map(({ product }) => String(product)))];
    const isPrice = !/volume|quantity/i.test(option);
    return {
      edges: [...starts, endOf(times.at(-1) ?? '', plan) / 1000],
      lines: products.flatMap((product) =>
        shown.map((field) => ({
          label: shown.length > 1 ? `${product} ${inWords(field).toLowerCase()}` : product,
          values: times.map(
            (time) => (byKey.get(`${time} ${product}`)?.[field] ?? null) as number | null,
          ),
        })),
      ),
      zone: plan.zone,
      xLabel: `Time (${plan.zone})`,
      yLabel: isPrice && plan.unit ? plan.unit : option,
      describeEdge: (index) => times[index] ?? '',
    };
  }
  return { choice: { label: 'Field', key: 'field', options: [...groups.keys()] }, plot };
}

/** The true end of the period that starts then: a short day, or February. */
function endOf(start: string, { granularity, zone: timeZone }: Plan): number {
  // An hour of Berlin starts at half past in India, where no hourly grid has an edge.
  if (isFixedLength(granularity)) return Date.parse(start) + SECONDS[granularity] * 1000;
  return TimeSeries.from({ start, granularity, timeZone, values: [0] }).grid.edge(1);
}
