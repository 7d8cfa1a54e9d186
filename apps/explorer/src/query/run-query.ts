import type { CallOptions, CurveSeries, Warning } from '@wellhead/sdk';
import { type Connection, connect } from '../connection.js';
import type { Result, Row } from '../results/result.js';
import { rowsResult } from '../results/rows-result.js';
import { seriesResult } from '../results/series-result.js';
import { formatNumber } from '../wording.js';
import { hasProducts, isSeries, type Plan, SECONDS } from './plan.js';
import { stepsOf } from './steps.js';

const MAX_POINTS = 1_000_000;
const MAX_PRODUCT_ROWS = 100_000;

interface Query {
  execute(options: CallOptions): Promise<Row[]>;
  executeSeries(options: CallOptions): Promise<CurveSeries[]>;
}

export interface Answer {
  readonly plan: Plan;
  /** Null if the window holds no value. */
  readonly result: Result | null;
  readonly warnings: readonly Warning[];
}

export async function runQuery(
  plan: Plan,
  connection: Connection,
  signal?: AbortSignal,
): Promise<Answer> {
  const warnings: Warning[] = [];
  if (hasProducts(plan.curve) && plan.products.length === 0)
    return { plan, result: null, warnings };
  const client = connect(connection, (warning) => warnings.push(warning));
  const query = stepsOf(plan).reduce<object>(
    (builder, [method, ...values]) => Reflect.get(builder, method).apply(builder, values),
    client.query,
  ) as Query;
  checkSize(plan);
  const result = isSeries(plan.curve)
    ? seriesResult(await query.executeSeries({ signal }), plan)
    : rowsResult(await query.execute({ signal }), plan);
  return { plan, result, warnings };
}

function checkSize({ curve, from, to, granularity, versions, products }: Plan): void {
  if (curve.type === 'Auction') return;
  const periods = Math.ceil((Date.parse(to) - Date.parse(from)) / 1000 / SECONDS[granularity]);
  const overlaid = curve.type === 'VersionedTimeSerie' ? Number(versions) || 1 : 1;
  const [lines, limit] = isSeries(curve)
    ? [overlaid, MAX_POINTS]
    : [products.length, MAX_PRODUCT_ROWS];
  if (periods * lines > limit)
    throw new RangeError(
      `${from} to ${to} by ${granularity} is about ${formatNumber(periods * lines)} rows, and this page shows up to ${formatNumber(limit)}. ` +
        `Choose a shorter range or ${isSeries(curve) ? 'a coarser granularity' : 'fewer products'}, or run the TypeScript.`,
    );
}
