import pLimit, { type LimitFunction } from 'p-limit';
import { abortable, pause } from '../async/abortable.js';
import type { AuthHeaders, Credentials } from '../auth/auth-headers.js';
import { credentialsOf } from '../auth/credentials.js';
import { redactorFor, summaryOf } from '../auth/redact.js';
import type { Settings } from '../config/settings.js';
import { ApiError, CircuitOpenError } from '../errors/api-error.js';
import {
  type Answer,
  type AnswerHead,
  type OpenAnswer,
  type OutgoingRequest,
  Transport,
} from '../transport/transport.js';
import { type Breaker, createBreaker, NO_BREAKER } from './breaker.js';
import {
  delayAfter,
  hadNoEffect,
  isBarredByProxy,
  isSpentForLong,
  isTransient,
} from './retry-policy.js';

/** A request, and the rules for repeating it. */
export interface Prepared {
  readonly request: Omit<OutgoingRequest, 'redact'>;
  readonly safeToRepeat: boolean;
  /**
   * False for look-ups by id, which mostly serve warnings: their failures must not open the breaker
   * for queries.
   */
  readonly usesBreaker: boolean;
  /**
   * Whether every caller that waits for the result can do without it. It then gets fewer attempts.
   */
  readonly isOptional?: () => boolean;
  readonly signal: AbortSignal | undefined;
}

/** A request, and how to decode its answer: whole or as a stream. If that throws, it may be retried. */
type Exchange<Result> = Prepared &
  ({ read(answer: Answer): Promise<Result> } | { readStream(answer: OpenAnswer): Promise<Result> });

/** The state that one attempt at a request passes to the next. */
interface AttemptState {
  attempt: number;
  /** The headers of the latest attempt. Undefined if it failed before it was sent. */
  sentWith?: AuthHeaders | undefined;
  refused?: AuthHeaders | undefined;
}

/** Enough to outlast a brief failure, without holding up a result during an outage. */
const MAX_OPTIONAL_ATTEMPTS = 3;

/** Sends requests through the breaker, the retries, the concurrency limit and the credentials. */
export class Requester {
  readonly #settings: Settings;
  readonly #transport: Transport;
  readonly #credentials: Credentials | AuthHeaders;
  readonly #limit: LimitFunction;
  readonly #breaker: Breaker;
  readonly #warn: (message: string) => void;

  constructor(settings: Settings, warn: (message: string) => void) {
    this.#warn = warn;
    this.#settings = settings;
    this.#transport = new Transport(settings);
    this.#credentials = credentialsOf(settings, this.#transport);
    this.#limit = pLimit(settings.concurrency);
    this.#breaker = createBreaker(settings.circuitBreaker);
  }

  async run<Result>(exchange: Exchange<Result>): Promise<Result> {
    const { request, signal, usesBreaker } = exchange;
    signal?.throwIfAborted();
    const breaker = usesBreaker ? this.#breaker : NO_BREAKER;
    return abortable(
      breaker.run(summaryOf(request), () => this.#retry(exchange, breaker)),
      signal,
    );
  }

  async #retry<Result>(exchange: Exchange<Result>, breaker: Breaker): Promise<Result> {
    const { retry, onRetry, token, oauth } = this.#settings;
    const state: AttemptState = { attempt: 1 };
    let mayRenew = Boolean(token ?? oauth);
    for (let failures = 1; ; state.attempt++) {
      try {
        return await this.#limit(() => {
          breaker.throwIfOpen(summaryOf(exchange.request));
          return this.#attempt(exchange, state);
        });
      } catch (error) {
        // The signal's reason may be another request's error, which the breaker must not count
        // twice.
        if (exchange.signal?.aborted) throw new Error('The request was cancelled.');
        if (!(error instanceof ApiError) || error instanceof CircuitOpenError) throw error;
        const { sentWith, attempt } = state;
        let delayMs = 0;
        if (error.status === 401 && sentWith && mayRenew) {
          mayRenew = false;
          state.refused = sentWith;
        } else {
          const isRepeatable = exchange.safeToRepeat || !sentWith || hadNoEffect(error);
          const isLast =
            isBarredByProxy(error) ||
            failures >= retry.attempts ||
            (failures >= MAX_OPTIONAL_ATTEMPTS && exchange.isOptional?.());
          if (!isTransient(error) || !isRepeatable || isLast || isSpentForLong(error, retry))
            throw error;
          delayMs = delayAfter(failures++, error, retry);
        }
        onRetry?.({ ...summaryOf(exchange.request), attempt, error, delayMs });
        await pause(delayMs, exchange.signal);
      }
    }
  }

  async #attempt<Result>(exchange: Exchange<Result>, state: AttemptState): Promise<Result> {
    const { request, signal } = exchange;
    const { onRequest, onResponse } = this.#settings;
    const event = { ...summaryOf(request), attempt: state.attempt };
    state.sentWith = undefined;
    signal?.throwIfAborted();
    const credentials = this.#credentials;
    const auth =
      typeof credentials === 'function'
        ? await this.#transport.awaitCredentials(request, signal, () => credentials(state.refused))
        : credentials;
    state.refused = undefined;
    state.sentWith = auth;

    onRequest?.(event);
    const startedAt = performance.now();
    const reported = <Head extends AnswerHead>(answer: Head): Head => {
      try {
        onResponse?.({
          ...event,
          status: answer.status,
          durationMs: performance.now() - startedAt,
        });
        if (answer.warning) this.#warn(answer.redact(String(answer.warning)));
        return answer;
      } catch (error) {
        answer.close?.();
        throw error;
      }
    };
    const headers = { ...request.headers, ...auth.headers };
    const outgoing = { ...request, headers, redact: redactorFor(request.url, auth.secrets) };
    return 'read' in exchange
      ? exchange.read(reported(await this.#transport.send(outgoing, signal)))
      : exchange.readStream(reported(await this.#transport.open(outgoing, signal)));
  }
}
