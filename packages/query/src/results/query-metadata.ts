import {
  type CallOptions,
  type HttpClient,
  mapConcurrently,
  NetworkError,
  TimeoutError,
} from '@wellhead/http';
import type { MarketData } from '@wellhead/protocol';

/** The registry entries that one run of a query has asked for. No curve is asked for twice. */
export class QueryMetadata {
  readonly #http: HttpClient;
  readonly #options: CallOptions | undefined;
  readonly #entries = new Map<number, MarketData | null>();
  readonly #failures = new Map<number, unknown>();
  #outage: Error | undefined;

  constructor(http: HttpClient, options: CallOptions | undefined) {
    this.#http = http;
    this.#options = options;
  }

  /** Rejects only if the caller cancels. A look-up fails after `patienceMs`, if that is given. */
  async load(ids: readonly number[], patienceMs?: number): Promise<void> {
    const unasked = ids.filter((id) => !this.#entries.has(id) && !this.#failures.has(id));
    await mapConcurrently(unasked, (id) => this.#loadOne(id, patienceMs));
  }

  /** Null if the curve is not registered or its entry could not be read. */
  get(id: number): MarketData | null {
    return this.#entries.get(id) ?? null;
  }

  /** Whether the registry answered that there is no such curve. */
  isUnregistered(id: number): boolean {
    return this.#entries.get(id) === null;
  }

  /** Throws what kept the curve's entry from being read, if anything did. */
  throwIfFailed(id: number): void {
    if (this.#failures.has(id)) throw this.#failures.get(id);
  }

  async #loadOne(id: number, patienceMs: number | undefined): Promise<void> {
    try {
      // Waiting for a dead registry once per curve would hold up rows that have already arrived.
      if (this.#outage) throw this.#outage;
      this.#entries.set(id, await this.#lookUp(id, patienceMs));
    } catch (error) {
      this.#options?.signal?.throwIfAborted();
      if (error instanceof NetworkError || error instanceof TimeoutError) this.#outage = error;
      this.#failures.set(id, error);
    }
  }

  async #lookUp(id: number, patienceMs: number | undefined): Promise<MarketData | null> {
    if (patienceMs === undefined) return this.#http.lookUp(id, this.#options);
    const patience = new AbortController();
    const timer = setTimeout(
      () => patience.abort(new TimeoutError(`The registry is slow to describe curve ${id}.`)),
      patienceMs,
    );
    const caller = this.#options?.signal;
    const signal = caller ? AbortSignal.any([caller, patience.signal]) : patience.signal;
    try {
      return await this.#http.lookUp(id, { signal });
    } finally {
      clearTimeout(timer);
    }
  }
}
