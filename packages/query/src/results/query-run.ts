import type { CallOptions, HttpClient } from '@wellhead/http';
import {
  checkInput,
  mapConcurrently,
  signalOf,
  warnOfVersionOffset,
} from '@wellhead/http/internal';
import { checkQueryUnit, type QueryWindow, type WireRequest } from '@wellhead/protocol';
import type { RowSource } from '../builders/kinds.js';
import type { QueryPlan } from '../builders/steps.js';
import { inexactDate } from '../warnings/inexact-date.js';
import { RowWatch } from '../warnings/row-watch.js';
import type { TimedRow } from './cut.js';
import { type BinaryForm, type Fetched, PartReader } from './part-reader.js';
import { type Need, QueryMetadata } from './query-metadata.js';
import { readWindow, windowWithoutLookUp } from './query-window.js';
import {
  type Part,
  partsOf,
  type Selection,
  selectCurves,
  selectWithoutLookUp,
} from './select-curves.js';

export type { BinaryForm };
export type Requests = WireRequest[] | Promise<WireRequest[]>;

/** Stands in for the dates of `inTimeRange`, which cannot be chosen until the rest is checked. */
const ANY_DATES: QueryWindow = { kind: 'dates', start: '2000-01-01', end: '2000-01-02' };

/** One run of a finished query. */
export class QueryRun<Row extends TimedRow> {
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
    this.metadata = new QueryMetadata(http, options, need);
    const { curves, window } = plan;
    const part = 'filterId' in curves ? curves : { ids: [1] };
    this.#encode([part], window.kind === 'instants' ? ANY_DATES : window);
  }

  requests(): Requests {
    const selection = selectWithoutLookUp(this.plan.curves);
    const window = windowWithoutLookUp(this.plan);
    if (selection && window) return this.#encode(partsOf(selection), window);
    return this.#lookUp().then((found) => this.#encode(partsOf(found.selection), found.window));
  }

  async rows(): Promise<Row[]> {
    const rows: Row[] = [];
    for (const curve of await this.curves())
      if ('rows' in curve) for (const row of curve.rows) rows.push(row);
    // A list that has grown keeps up to half as much again in spare room.
    return rows.slice();
  }

  /** The rows of each curve that has some, in the order asked for. `binary` is given for series. */
  async curves(binary?: BinaryForm): Promise<Fetched<Row>[]> {
    const { selection, reader } = await this.#begin();
    const parts = partsOf(selection);
    let completed = 0;
    const fetch = async (part: Part, signal: AbortSignal): Promise<Fetched<Row>[]> => {
      const curves = await reader.fetch(part, signal, binary);
      this.#report(++completed, parts);
      return curves;
    };
    const curves = (await mapConcurrently(parts, fetch, this.options?.signal)).flat(1);
    const watch = this.#newWatch();
    for (const curve of curves) {
      if ('rows' in curve) for (const row of curve.rows) watch.see(row);
      else
        for (const piece of curve.pieces) {
          const hasValue = piece.value.some((value) => !Number.isNaN(value));
          for (const row of binary?.notableRows(piece) ?? []) watch.see(row, hasValue);
        }
    }
    // Series are built from these entries anyway, so the warnings get them at no cost.
    if (binary) await this.metadata.load(curves.map(({ id }) => id));
    await this.#warn(watch, selection);
    return curves;
  }

  async *stream(): AsyncGenerator<Row, void, undefined> {
    const { selection, reader } = await this.#begin();
    const watch = this.#newWatch();
    // Curves that have not been read yet are not unknown.
    const soFar = { ...selection, ids: [] };
    let outcome: 'left' | 'failed' | 'ended' = 'left';
    try {
      const parts = partsOf(selection, { ascending: true });
      for (const [index, part] of parts.entries()) {
        for await (const rows of reader.stream(part, this.options)) {
          for (const row of rows) {
            if (watch.see(row) && this.http.throwsWarnings)
              await this.#refuseIfDoubtful(row, soFar);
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
      // A caller who leaves early still uses the rows so far.
      if (outcome !== 'failed' && !this.options?.signal?.aborted)
        await this.#warn(watch, outcome === 'ended' ? selection : soFar);
    }
  }

  /**
   * Checks the unit, gives the warnings that need no answer, and looks up what the requests need.
   * Like a failed look-up, a unit guard that cannot be loaded fails no query: the service checks too.
   */
  async #begin(): Promise<{ selection: Selection; reader: PartReader<Row> }> {
    const { plan } = this;
    checkInput(() => checkQueryUnit(plan));
    const role = plan.versions?.kind === 'Version' ? 'version' : 'version limit';
    const inexact = inexactDate(plan);
    if (inexact) this.http.warn(inexact);
    warnOfVersionOffset(this.http, plan.givenVersions ?? [], role);
    const { selection, window } = await this.#lookUp();
    return { selection, reader: this.#readerFor(window) };
  }

  async #lookUp(): Promise<{ selection: Selection; window: QueryWindow }> {
    const { http, plan, options } = this;
    const selection = await selectCurves(http, plan.curves, options);
    return { selection, window: await readWindow(http, plan, options) };
  }

  #readerFor(window: QueryWindow): PartReader<Row> {
    return new PartReader(this.http, this.source, this.plan, window, this.metadata);
  }

  #encode(parts: readonly Part[], window: QueryWindow): WireRequest[] {
    const reader = this.#readerFor(window);
    const specs = parts.flatMap((part) => reader.specsOf(part));
    return specs.map((spec) => this.http.encode(this.source.route, spec));
  }

  #report(completed: number, parts: readonly Part[]): void {
    this.http.report({ operation: 'query', completed, total: parts.length });
  }

  #newWatch(): RowWatch {
    return new RowWatch(this.plan, this.source.fillsEveryCurve);
  }

  /** With `onWarning: 'throw'`, a stream fails before it gives the row that the warning is about. */
  async #refuseIfDoubtful(row: Row, selection: Selection): Promise<void> {
    const watch = this.#newWatch();
    watch.see(row);
    await this.#warn(watch, selection);
  }

  async #warn(watch: RowWatch, selection: Selection): Promise<void> {
    for (const warning of await watch.warnings(selection, this.metadata)) this.http.warn(warning);
  }
}
