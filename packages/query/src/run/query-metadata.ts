import { type CallOptions, type HttpClient, isApiError, TimeoutError } from '@wellhead/http';
import { mapConcurrently, OPTIONAL_TIMEOUT_MS } from '@wellhead/http/internal';
import type { MarketData } from '@wellhead/protocol';
import type { Registered } from '@wellhead/protocol/internal';

/**
 * Why a run reads registry entries. If only for warnings, it gives up on a slow registry sooner.
 */
export type MetadataPurpose = 'warnings' | 'result';

// How many look-ups go ahead of the rest. More than one, so that one faulty entry is not taken for
// an outage.
const FIRST_LOOKUPS = 3;

/** The registry entries that one run of a query has asked for. No curve is asked for twice. */
export class QueryMetadata {
  readonly #http: HttpClient;
  readonly #options: CallOptions | undefined;
  readonly #isOptional: boolean;
  readonly #entries = new Map<number, MarketData | null>();
  readonly #failures = new Map<number, unknown>();
  /** The curves in the server's answers, each with what the server said of its entry. */
  readonly #answered = new Map<number, Registered | null>();

  constructor(http: HttpClient, options: CallOptions | undefined, purpose: MetadataPurpose) {
    this.#http = http;
    this.#isOptional = purpose === 'warnings';
    this.#options = options;
  }

  /**
   * Looks up the curves, and records each failure instead of throwing it. It rejects only if the
   * caller cancels. Look-ups for warnings get fewer attempts, and all give up once the registry has
   * been silent for `OPTIONAL_TIMEOUT_MS`.
   */
  async load(ids: readonly number[]): Promise<void> {
    const unasked = ids.filter((id) => this.#isUnasked(id));
    const caller = this.#options?.signal;
    if (unasked.length === 0) return caller?.throwIfAborted();
    const timeout = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const restartTimeout = (): void => {
      clearTimeout(timer);
      if (!this.#isOptional) return;
      timer = setTimeout(
        () => timeout.abort(new TimeoutError('The registry is silent.')),
        OPTIONAL_TIMEOUT_MS,
      );
    };
    const signal = AbortSignal.any(caller ? [caller, timeout.signal] : [timeout.signal]);

    restartTimeout();
    try {
      await this.#askFewThenRest(unasked, signal, restartTimeout);
    } catch (error) {
      caller?.throwIfAborted();
      for (const id of unasked) if (this.#isUnasked(id)) this.#failures.set(id, error);
    } finally {
      clearTimeout(timer);
    }
  }

  /** Null if the curve is not registered or its entry could not be read. */
  get(id: number): MarketData | null {
    return this.#entries.get(id) ?? null;
  }

  /** Records that the server sent rows for a curve, and the registry fields that came with them. */
  noteAnswer(id: number, registered: Registered | null = null): void {
    if (registered || !this.#answered.has(id)) this.#answered.set(id, registered);
  }

  /** Whether the server sent rows for the curve, even if all of them lie outside the window. */
  hasAnswered(id: number): boolean {
    return this.#answered.has(id);
  }

  /**
   * The curve's registry fields without a new request: from the query's answer, an earlier look-up
   * or the cache.
   */
  known(id: number): Registered | null {
    return this.#answered.get(id) ?? this.get(id) ?? this.#http.cachedEntry(id);
  }

  /** Whether the registry answered that there is no such curve. */
  isUnregistered(id: number): boolean {
    return this.#entries.get(id) === null;
  }

  /** Throws what kept the curve's entry from being read, if anything did. */
  throwIfFailed(id: number): void {
    if (this.#failures.has(id)) throw this.#failures.get(id);
  }

  #isUnasked(id: number): boolean {
    return !this.#entries.has(id) && !this.#failures.has(id);
  }

  /**
   * Looks up a few curves first, and the rest once one has answered, so that a failing registry is
   * not retried for every curve.
   */
  async #askFewThenRest(
    ids: readonly number[],
    signal: AbortSignal,
    onAnswer: () => void,
  ): Promise<void> {
    const ask = (some: readonly number[], answered: () => void): Promise<unknown> =>
      mapConcurrently(some, (id, each = signal) => this.#loadOne(id, each, answered), signal);
    let rest: Promise<unknown> | undefined;
    await ask(ids.slice(0, FIRST_LOOKUPS), () => {
      onAnswer();
      rest ??= ask(ids.slice(FIRST_LOOKUPS), onAnswer);
      // Avoids an unhandled rejection. `await rest` or the first look-ups throw the failure.
      rest.catch(() => {});
    });
    if (!rest && ids[0] !== undefined) this.throwIfFailed(ids[0]);
    await rest;
  }

  async #loadOne(id: number, signal: AbortSignal, onAnswer: () => void): Promise<void> {
    try {
      this.#entries.set(id, await this.#http.lookUp(id, { signal, isOptional: this.#isOptional }));
    } catch (error) {
      signal.throwIfAborted();
      this.#failures.set(id, error);
      if (isApiError(error) && error.isTransient) return;
    }
    onAnswer();
  }
}
