import type { CallOptions, HttpClient } from '@wellhead/http';
import { mapConcurrently, signalOf } from '@wellhead/http/internal';
import {
  type CurveLabel,
  ProtocolError,
  type QuerySpec,
  quote,
  WELLHEAD_JSON,
  type WireRequest,
} from '@wellhead/protocol';
import { UNIT_GUARD } from '#chunks';
import type { RowSource } from '../builders/kinds.js';
import type { QueryPlan } from '../builders/steps.js';
import { RowWatch } from '../warnings/row-watch.js';
import { groupBy, type Some } from './group-by.js';
import { type Need, QueryMetadata } from './query-metadata.js';
import {
  type Part,
  partsOf,
  type Selection,
  selectCurves,
  selectWithoutLookUp,
} from './select-curves.js';

const accept = `${WELLHEAD_JSON}, application/json;q=0.9`;

export type Requests = WireRequest[] | Promise<WireRequest[]>;

/** A binary form that a server may answer in, as pieces that each hold rows of one curve. */
export interface BinaryForm<Piece> {
  readonly type: string;
  /** Null if the code that reads this form cannot be loaded. */
  decodeBytes(bytes: Uint8Array, contentType: string): Promise<Piece[] | null>;
  /** What the warnings need to see: the piece's first row, and each partly covered one. */
  notableRows(piece: Piece): Iterable<CurveLabel>;
}

/** One curve's part of an answer, in whichever form the server chose. */
type Fetched<Row, Piece> = { readonly id: number } & (
  | { readonly rows: Some<Row> }
  | { readonly pieces: Some<Piece> }
);

/** One run of a finished query. */
export class QueryRun<Row extends CurveLabel> {
  readonly metadata: QueryMetadata;

  /** @throws {@link ValidationError} for a faulty query, before any name is looked up. */
  constructor(
    readonly http: HttpClient,
    private readonly source: RowSource<Row>,
    readonly plan: QueryPlan,
    readonly options: CallOptions | undefined,
    need: Need,
  ) {
    signalOf(options);
    http.encode(source.route, this.#specOf('filterId' in plan.curves ? plan.curves : { ids: [1] }));
    this.metadata = new QueryMetadata(http, options, need);
  }

  requests(): Requests {
    const encode = (selection: Selection): WireRequest[] =>
      partsOf(selection).map((part) => this.http.encode(this.source.route, this.#specOf(part)));
    const known = selectWithoutLookUp(this.plan.curves);
    return known ? encode(known) : this.#select().then(encode);
  }

  async rows(): Promise<Row[]> {
    const rows: Row[] = [];
    for (const curve of await this.curves())
      if ('rows' in curve) for (const row of curve.rows) rows.push(row);
    // A list that has grown keeps up to half as much again in spare room.
    return rows.slice();
  }

  /** The rows of each curve that has some, in the order asked for whatever order the server uses. */
  async curves<Piece extends CurveLabel = never>(
    binary?: BinaryForm<Piece>,
  ): Promise<Fetched<Row, Piece>[]> {
    const watch = await this.#watch();
    const selection = await this.#select();
    const parts = partsOf(selection);
    let completed = 0;
    const fetch = async (part: Part, signal: AbortSignal): Promise<Fetched<Row, Piece>[]> => {
      const curves = await this.#fetch(part, signal, binary);
      this.#report(++completed, parts);
      return curves;
    };
    const curves = (await mapConcurrently(parts, fetch, this.options?.signal)).flat(1);
    for (const curve of curves) {
      if ('rows' in curve) for (const row of curve.rows) watch.see(row);
      else
        for (const piece of curve.pieces)
          for (const row of binary?.notableRows(piece) ?? []) watch.see(row);
    }
    await this.#warn(watch, selection);
    return curves;
  }

  async *stream(): AsyncGenerator<Row, void, undefined> {
    const watch = await this.#watch();
    const selection = await this.#select();
    const listing = { ...this.source.route, accept, decodeItem: this.source.decodeItem };
    let outcome: 'left' | 'failed' | 'ended' = 'left';
    try {
      const parts = partsOf(selection, { ascending: true });
      for (const [index, part] of parts.entries()) {
        const asked = part.ids && new Set(part.ids);
        for await (const rows of this.http.stream(listing, this.#specOf(part), this.options)) {
          for (const row of rows) {
            if (asked && !asked.has(row.id)) continue;
            watch.see(row);
            yield row;
            this.options?.signal?.throwIfAborted();
          }
        }
        this.#report(index + 1, parts);
      }
      outcome = 'ended';
    } catch (error) {
      outcome = 'failed';
      throw error;
    } finally {
      // A caller who leaves early still uses the rows so far, but unread curves are not unknown.
      const read = outcome === 'ended' ? selection : { ...selection, ids: [] };
      if (outcome !== 'failed' && !this.options?.signal?.aborted) await this.#warn(watch, read);
    }
  }

  async #fetch<Piece extends CurveLabel>(
    part: Part,
    signal: AbortSignal,
    binary: BinaryForm<Piece> | undefined,
  ): Promise<Fetched<Row, Piece>[]> {
    const { route, decodeItem } = this.source;
    const decodeResponse = (body: unknown): Fetched<Row, Piece>[] => {
      if (Array.isArray(body))
        return byCurve(body as Row[], part).map((rows) => ({ id: rows[0].id, rows }));
      const found = body === undefined ? 'empty' : quote(body);
      throw new ProtocolError(`It is ${found}, not a list of rows.`);
    };
    const negotiation = binary && {
      accept: `${binary.type}, ${accept}`,
      decodeBytes: async (
        bytes: Uint8Array,
        type: string,
      ): Promise<Fetched<Row, Piece>[] | null> => {
        const decoded = await binary.decodeBytes(bytes, type);
        return decoded && byCurve(decoded, part).map((pieces) => ({ id: pieces[0].id, pieces }));
      },
    };
    const endpoint = { ...route, accept, decodeItem, decodeResponse, ...negotiation };
    const curves = await this.http.call(endpoint, this.#specOf(part), { signal });
    return curves ?? this.#fetch(part, signal, undefined);
  }

  #report(completed: number, parts: readonly Part[]): void {
    this.http.report({ operation: 'query', completed, total: parts.length });
  }

  #select(): Promise<Selection> {
    return selectCurves(this.http, this.plan.curves, this.options);
  }

  #specOf(part: Part): QuerySpec {
    const { curves: _, ...spec } = this.plan;
    return { ...spec, ...part };
  }

  /**
   * Like a failed look-up, a guard that cannot be loaded fails no query: the service checks the unit too.
   * @throws {@link ValidationError} if the query's unit does not exist.
   */
  async #watch(): Promise<RowWatch> {
    const guard =
      this.plan.unitOfMeasure === undefined
        ? null
        : await UNIT_GUARD.loadIfAvailable(this.options?.signal);
    guard?.checkUnit(this.plan);
    return new RowWatch(this.plan, this.source.fillsEveryCurve, guard);
  }

  async #warn(watch: RowWatch, selection: Selection): Promise<void> {
    for (const warning of await watch.warnings(selection, this.metadata)) this.http.warn(warning);
  }
}

function byCurve<Item extends CurveLabel>(items: readonly Item[], { ids }: Part): Some<Item>[] {
  const curves = groupBy(items, ({ id }) => id);
  if (!ids) return [...curves.values()];
  return ids.map((id) => curves.get(id)).filter((curve) => curve !== undefined);
}
