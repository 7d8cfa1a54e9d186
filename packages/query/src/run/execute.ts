// The way from `execute()` to the request, from top to bottom.
import { decodeBinary, mapConcurrently } from '@wellhead/http/internal';
import { type CurveLabel, ProtocolError, type QuerySpec, quote } from '@wellhead/protocol';
import type { SeriesBatch } from '@wellhead/protocol/arrow';
import type { AnswerCodec } from '@wellhead/protocol/internal';
import type { TimedRow } from '../builders/kinds.js';
import { urlFieldsOf } from '../builders/steps.js';
import { narrowToRange, type QueryRequest } from '../time-range/narrow-to-range.js';
import { WarningCollector } from '../warnings/warning-collector.js';
import { groupBy, type NonEmpty } from './group-by.js';
import { prepareRun, type QueryRun } from './query-run.js';
import { rowsRoute } from './rows-route.js';
import { groupsOf } from './select-curves.js';

/** One curve's answer: rows from JSON, or batches of columns from a binary format. */
export type CurveAnswer<Row> = { readonly id: number } & (
  | { readonly rows: NonEmpty<Row> }
  | { readonly batches: NonEmpty<SeriesBatch> }
);

/** How `executeSeries()` reads an answer in columns. `execute()` only asks for JSON. */
export interface ColumnReader {
  /** The binary formats to ask for. */
  readonly codecs: readonly AnswerCodec<SeriesBatch[]>[];
  /** False if the batch lacks what a series needs. The request is then repeated for JSON. */
  isUsable(batch: SeriesBatch): boolean;
  /** The rows that the warnings need: the batch's first, and each partly covered one. */
  rowsForWarnings(batch: SeriesBatch): Iterable<TimedRow>;
}

export async function executeQuery<Row extends TimedRow>(run: QueryRun<Row>): Promise<Row[]> {
  const rows: Row[] = [];
  for (const curve of await readCurves(run))
    if ('rows' in curve) for (const row of curve.rows) rows.push(row);
  // The copy has no spare capacity, whereas a list that has grown keeps up to half as much again.
  return rows.slice();
}

/** Sends a request for each group of curves, then warns. Curves come in the order asked for. */
export async function readCurves<Row extends TimedRow>(
  run: QueryRun<Row>,
  columns?: ColumnReader,
): Promise<CurveAnswer<Row>[]> {
  const { http, plan, options, metadata } = run;
  const { selection, window } = await prepareRun(run);
  const specs = groupsOf(selection).map((group) => ({ ...urlFieldsOf(plan), ...group, window }));

  let completed = 0;
  const read = async (spec: QuerySpec, signal: AbortSignal): Promise<CurveAnswer<Row>[]> => {
    const curves = await send(run, await narrowToRange(run, spec, { signal }), signal, columns);
    http.report({ operation: 'query', completed: ++completed, total: specs.length });
    return curves;
  };
  const curves = (await mapConcurrently(specs, read, options?.signal)).flat(1);

  // Series are built from the registry entries anyway, so the warnings get them at no cost.
  if (columns) await metadata.load(curves.map(({ id }) => id));
  await collectWarnings(run, curves, columns).warn(selection);
  return curves;
}

/** Sends one request, and splits its answer by curve. */
async function send<Row extends TimedRow>(
  run: QueryRun<Row>,
  request: QueryRequest,
  signal: AbortSignal,
  columns?: ColumnReader,
): Promise<CurveAnswer<Row>[]> {
  const { spec, filter } = request;
  const decodeResponse = (body: unknown): CurveAnswer<Row>[] => {
    if (!Array.isArray(body))
      throw new ProtocolError(
        `It is ${body === undefined ? 'empty' : quote(body)}, not a list of rows.`,
      );
    const kept: Row[] = filter ? body.filter((row) => filter.keeps(row)) : body;
    return byCurve(kept, spec).map((rows) => ({ id: rows[0].id, rows }));
  };
  const route = { ...rowsRoute(run, columns?.codecs), decodeResponse };
  if (!columns) return run.http.call(route, spec, { signal });

  const decodeBytes = async (
    bytes: Uint8Array,
    type: string,
  ): Promise<CurveAnswer<Row>[] | null> => {
    const all = await decodeBinary(columns.codecs, bytes, type);
    if (!all?.every(columns.isUsable)) return null;
    for (const { id } of all) run.metadata.noteAnswer(id);
    const kept = filter ? all.flatMap((batch) => filter.slice(batch) ?? []) : all;
    return byCurve(kept, spec).map((batches) => ({ id: batches[0].id, batches }));
  };
  const curves = await run.http.call({ ...route, decodeBytes }, spec, { signal });
  return curves ?? send(run, request, signal);
}

/** Groups by curve, in the order of `ids` whatever order the server used. */
function byCurve<Item extends CurveLabel>(
  items: readonly Item[],
  { ids }: QuerySpec,
): NonEmpty<Item>[] {
  const curves = groupBy(items, ({ id }) => id);
  if (!ids) return [...curves.values()];
  return ids.map((id) => curves.get(id)).filter((curve) => curve !== undefined);
}

function collectWarnings(
  run: QueryRun,
  curves: readonly CurveAnswer<TimedRow>[],
  columns?: ColumnReader,
): WarningCollector {
  const collector = new WarningCollector(run);
  for (const curve of curves) {
    if ('rows' in curve) for (const row of curve.rows) collector.add(row);
    else
      for (const batch of curve.batches) {
        const hasValue = batch.value.some((value) => !Number.isNaN(value));
        for (const row of columns?.rowsForWarnings(batch) ?? []) collector.add(row, hasValue);
      }
  }
  return collector;
}
