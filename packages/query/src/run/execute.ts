import { decodeBinaryList, mapConcurrently, preferring } from '@wellhead/http/internal';
import { ProtocolError, type QuerySpec, quote } from '@wellhead/protocol';
import type { TimedRow } from '../builders/kinds.js';
import { rowsWithoutRoute } from '../forecasts/fall-back.js';
import { convertPrices } from '../quotes/convert-prices.js';
import { narrowToRange, type QueryRequest } from '../time-range/narrow-to-range.js';
import { WarningCollector } from '../warnings/warning-collector.js';
import { groupBy, type NonEmpty } from './group-by.js';
import { prepareRun, type QueryRun, type Resolved, specsOf } from './query-run.js';
import { type RowsRoute, rowsCodec, rowsRoute } from './rows-route.js';

/** Looks up names, sends a request for each group of curves, and gives the warnings. */
export async function executeQuery<Row extends TimedRow>(run: QueryRun<Row>): Promise<Row[]> {
  const resolved = await prepareRun(run);
  const rows = joined(
    await sendAll<readonly Row[]>(run, resolved, (request, signal) =>
      readRows(run, request, signal).catch((error) =>
        curvesWithoutRoute(error, run, request, signal),
      ),
    ),
  );
  await convertPrices(run, rows);
  const collector = new WarningCollector(run);
  for (const row of rows) collector.add(row);
  await collector.warn(resolved.selection);
  return rows;
}

/** One request's rows, in runs of one curve each. It is repeated for JSON if Arrow cannot be loaded. */
async function readRows<Row extends TimedRow>(
  run: QueryRun<Row>,
  request: QueryRequest,
  signal: AbortSignal | undefined,
): Promise<(readonly Row[])[]> {
  const { spec, filter } = request;
  const json = curveRowsRoute(run, request);
  const codec = rowsCodec(run);
  if (!codec) return run.http.call(json, spec, { signal });
  const decodeBytes = async (bytes: Uint8Array): Promise<Row[][] | null> => {
    const runs = (await decodeBinaryList(codec, bytes))?.map((rows) => ({
      id: (rows[0] as Row).id,
      rows: filter ? rows.filter((row) => filter.keeps(row)) : rows,
    }));
    return runs ? byCurve(runs, spec).flatMap((curve) => curve.map(({ rows }) => rows)) : null;
  };
  const either = { ...preferring(codec, json), decodeBytes, bytesType: codec.type };
  const runs = await run.http.call<QuerySpec, (readonly Row[])[] | null>(either, spec, { signal });
  return runs ?? run.http.call(json, spec, { signal });
}

/** Like `flat()`, but several times faster, and with no spare capacity. */
function joined<Item>(lists: readonly (readonly Item[])[]): Item[] {
  const all: Item[] = new Array(lists.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const list of lists) for (const item of list) all[at++] = item;
  return all;
}

/** Calls `send` for all of a run's requests at once. Curves come in the order asked for. */
export async function sendAll<Curve>(
  run: QueryRun,
  resolved: Resolved,
  send: (request: QueryRequest, signal: AbortSignal | undefined) => Promise<Curve[]>,
): Promise<Curve[]> {
  const specs = specsOf(run.plan, resolved);
  let completed = 0;
  const read = async (spec: QuerySpec, signal: AbortSignal | undefined): Promise<Curve[]> => {
    const curves = await send(await narrowToRange(run, spec, { signal }), signal);
    run.http.report({ operation: 'query', completed: ++completed, total: specs.length });
    return curves;
  };
  return (await mapConcurrently(specs, read, run.options?.signal)).flat(1);
}

/** The query's route, with a decoder that splits a JSON answer by curve. */
export function curveRowsRoute<Row extends TimedRow>(
  run: QueryRun<Row>,
  { spec, filter }: QueryRequest,
): RowsRoute<Row> & { decodeResponse(body: unknown): NonEmpty<Row>[] } {
  const decodeResponse = (body: unknown): NonEmpty<Row>[] => {
    if (Array.isArray(body))
      return byCurve<Row>(filter ? body.filter((row) => filter.keeps(row)) : body, spec);
    throw new ProtocolError(
      `It is ${body === undefined ? 'empty' : quote(body)}, not a list of rows.`,
    );
  };
  return { ...rowsRoute(run), decodeResponse };
}

/** What `curveRowsRoute` would have given, if `error` only says that the server lacks the route. */
export async function curvesWithoutRoute<Row extends TimedRow>(
  error: unknown,
  run: QueryRun<Row>,
  request: QueryRequest,
  signal: AbortSignal | undefined,
): Promise<NonEmpty<Row>[]> {
  const slices: Row[][] = [];
  for await (const rows of rowsWithoutRoute(error, run, request.spec, { signal }))
    slices.push(rows);
  return curveRowsRoute(run, request).decodeResponse(slices.flat());
}

/** Groups by curve, in the order of `ids` whatever order the server used. */
export function byCurve<Item extends { readonly id: number }>(
  items: readonly Item[],
  { ids }: QuerySpec,
): NonEmpty<Item>[] {
  const curves = groupBy(items, ({ id }) => id);
  if (!ids) return [...curves.values()];
  return ids.map((id) => curves.get(id)).filter((curve) => curve !== undefined);
}
