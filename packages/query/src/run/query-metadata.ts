import { type CallOptions, type HttpClient, isApiError, TimeoutError } from '@wellhead/http';
import { mapConcurrently, OPTIONAL_TIMEOUT_MS } from '@wellhead/http/internal';
import type { MarketData } from '@wellhead/protocol';
import type { Registered } from '@wellhead/protocol/internal';

/** What a run wants registry entries for. Rows that have arrived should not wait long for a warning. */
export type MetadataPurpose = 'warnings' | 'result';

// More than one, so that a single faulty entry does not pass for an outage.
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
   * Rejects only if the caller cancels. Look-ups for warnings get fewer attempts, and those that are
   * left fail once the registry has answered none of them for `OPTIONAL_TIMEOUT_MS`.
   */
  async load(ids: readonly number[]): Promise<void> {
    const unasked = ids.filter((id) => this.#isUnasked(id));
    const batch = new AbortController();
    const caller = this.#options?.signal;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const restartTimeout = (): void => {
      clearTimeout(timer);
      if (!this.#isOptional) return;
      timer = setTimeout(
        () => batch.abort(new TimeoutError('The registry is silent.')),
        OPTIONAL_TIMEOUT_MS,
      );
    };
    const signal = AbortSignal.any(caller ? [caller, batch.signal] : [batch.signal]);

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

  noteAnswer(id: number, registered: Registered | null = null): void {
    if (registered || !this.#answered.has(id)) this.#answered.set(id, registered);
  }

  /** Whether the server sent rows for the curve, even if all of them lie outside the window. */
  hasAnswered(id: number): boolean {
    return this.#answered.has(id);
  }

  /** What is known of the curve's entry with no further request. The answer is the freshest source. */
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

  /** A few go first, so that a failing registry costs their retries and not those of every curve. */
  async #askFewThenRest(
    ids: readonly number[],
    signal: AbortSignal,
    onAnswer: () => void,
  ): Promise<void> {
    const ask = (some: readonly number[], answered: () => void): Promise<unknown> =>
      mapConcurrently(some, (id, each) => this.#loadOne(id, each, answered), signal);
    let rest: Promise<unknown> | undefined;
    await ask(ids.slice(0, FIRST_LOOKUPS), () => {
      onAnswer();
      // Its failure is thrown below, unless the same abort has already failed the scouts.
      rest ??= ask(ids.slice(FIRST_LOOKUPS), onAnswer);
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
