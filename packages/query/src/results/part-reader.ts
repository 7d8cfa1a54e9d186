import type { CallOptions, HttpClient } from '@wellhead/http';
import {
  type CurveLabel,
  decodeRegistered,
  ProtocolError,
  type QuerySpec,
  type QueryWindow,
  quote,
  REGISTERED_PARAMETER,
  WELLHEAD_JSON,
} from '@wellhead/protocol';
import type { SeriesBatch } from '@wellhead/protocol/arrow';
import type { RowSource } from '../builders/kinds.js';
import type { QueryPlan } from '../builders/steps.js';
import { isSameWindow } from './covering-dates.js';
import { Cut, type TimedRow } from './cut.js';
import { groupBy, type Some } from './group-by.js';
import { findLastVersions } from './last-versions.js';
import type { QueryMetadata } from './query-metadata.js';
import type { Part } from './select-curves.js';

const accept = `${WELLHEAD_JSON};${REGISTERED_PARAMETER}=1, application/json;q=0.9`;

/** A binary form that a server may answer in, as batches that each hold rows of one curve. */
export interface BinaryForm<Batch extends SeriesBatch = SeriesBatch> {
  readonly type: string;
  /** Null if the code that reads this form cannot be loaded. */
  decodeBytes(bytes: Uint8Array, contentType: string): Promise<Batch[] | null>;
  /** What the warnings need to see: the batch's first row, and each partly covered one. */
  notableRows(batch: Batch): Iterable<TimedRow>;
}

/** One curve's part of an answer, in whichever form the server chose. */
export type Fetched<Row> = { readonly id: number } & (
  | { readonly rows: Some<Row> }
  | { readonly pieces: Some<SeriesBatch> }
);

/** A request, and what to keep of its answer. With no cut, all is kept. */
interface Reading {
  readonly spec: QuerySpec;
  readonly cut?: Cut;
}

/** Reads a query's rows for the curves of one request at a time, cut to the query's window. */
export class PartReader<Row extends TimedRow> {
  /** `window` is the one in the URL. For `inTimeRange` it is dates that cover the plan's instants. */
  constructor(
    private readonly http: HttpClient,
    private readonly source: RowSource<Row>,
    private readonly plan: QueryPlan,
    private readonly window: QueryWindow,
    private readonly metadata: QueryMetadata,
  ) {}

  /** The queries that reading a part sends, unless it has to ask for more versions. */
  specsOf(part: Part): QuerySpec[] {
    const count = this.#countToCheck();
    const spec = this.#specOf(part);
    return count === null ? [spec] : [this.#storedVersionsSpec(part, count), spec];
  }

  /** The curves that have rows, in the order asked for whatever order the server uses. */
  async fetch(part: Part, signal: AbortSignal, binary?: BinaryForm): Promise<Fetched<Row>[]> {
    const { spec, cut } = await this.#prepare(part, { signal });
    const decodeResponse = (body: unknown): Fetched<Row>[] => {
      if (!Array.isArray(body)) {
        const found = body === undefined ? 'empty' : quote(body);
        throw new ProtocolError(`It is ${found}, not a list of rows.`);
      }
      const kept: Row[] = cut ? body.filter((row) => cut.keeps(row)) : body;
      return byCurve(kept, part).map((rows) => ({ id: rows[0].id, rows }));
    };
    const negotiation = binary && {
      accept: `${binary.type}, ${accept}`,
      decodeBytes: async (bytes: Uint8Array, type: string): Promise<Fetched<Row>[] | null> => {
        const batches = await binary.decodeBytes(bytes, type);
        if (!batches) return null;
        for (const { id } of batches) this.metadata.noteAnswer(id);
        const kept = cut ? batches.flatMap((batch) => cut.slice(batch) ?? []) : batches;
        return byCurve(kept, part).map((pieces) => ({ id: pieces[0].id, pieces }));
      },
    };
    const endpoint = { ...this.#listing(), decodeResponse, ...negotiation };
    return (await this.http.call(endpoint, spec, { signal })) ?? this.fetch(part, signal);
  }

  /** The rows in batches, as they arrive. */
  async *stream(part: Part, options: CallOptions | undefined): AsyncGenerator<Row[]> {
    const { spec, cut } = await this.#prepare(part, options);
    const asked = part.ids && new Set(part.ids);
    for await (const rows of this.http.stream(this.#listing(), spec, options))
      yield rows.filter((row) => (asked?.has(row.id) ?? true) && (cut?.keeps(row) ?? true));
  }

  async #prepare(part: Part, options: CallOptions | undefined): Promise<Reading> {
    const { window: range } = this.plan;
    if (range.kind !== 'instants') return { spec: this.#specOf(part) };
    const wanted = this.#countToCheck();
    if (wanted === null) return { spec: this.#specOf(part), cut: new Cut(range, this.plan) };
    const { count, dropped } = await findLastVersions(wanted, new Cut(range, this.plan), (count) =>
      this.http.stream(this.#listing(), this.#storedVersionsSpec(part, count), options),
    );
    const spec = this.#specOf(part, { versions: { kind: 'LastN', count } });
    return { spec, cut: new Cut(range, this.plan, dropped) };
  }

  /** The count of `forLastNVersions`, if the server would apply it to a wider window than the query's. */
  #countToCheck(): number | null {
    const { window: range, versions, timeZone, timeTransform } = this.plan;
    if (range.kind !== 'instants' || versions?.kind !== 'LastN') return null;
    const isExact = timeZone && !timeTransform && isSameWindow(range, this.window, timeZone);
    return isExact ? null : versions.count;
  }

  #storedVersionsSpec(part: Part, count: number): QuerySpec {
    return this.#specOf(part, { versions: { kind: 'LastN', count }, filler: { kind: 'NoFill' } });
  }

  #specOf(part: Part, changes?: Pick<QueryPlan, 'versions' | 'filler'>): QuerySpec {
    const { curves, givenDates, givenVersions, ...settings } = this.plan;
    return { ...settings, ...changes, ...part, window: this.window };
  }

  #listing(): RowSource<Row>['route'] & { accept: string; decodeItem(wire: unknown): Row } {
    const { route, decodeItem } = this.source;
    let lastId: number | undefined;
    return {
      ...route,
      accept,
      decodeItem: (wire) => {
        const row = decodeItem(wire);
        if (row.id !== lastId) this.metadata.noteAnswer(row.id, decodeRegistered(wire));
        lastId = row.id;
        return row;
      },
    };
  }
}

function byCurve<Item extends CurveLabel>(items: readonly Item[], { ids }: Part): Some<Item>[] {
  const curves = groupBy(items, ({ id }) => id);
  if (!ids) return [...curves.values()];
  return ids.map((id) => curves.get(id)).filter((curve) => curve !== undefined);
}
