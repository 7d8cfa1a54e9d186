import pLimit, { type LimitFunction } from 'p-limit';
import { abortable, pause } from '../async/abortable.js';
import type { AuthHeaders, Credentials } from '../auth/auth-headers.js';
import { credentialsOf } from '../auth/credentials.js';
import { redactor } from '../auth/redact.js';
import type { Settings } from '../config/settings.js';
import { ApiError, CircuitOpenError, type RequestSummary } from '../errors/api-error.js';
import { type AnswerHead, type OutgoingRequest, Transport } from '../transport/transport.js';
import { type Breaker, createBreaker, NO_BREAKER } from './breaker.js';
import { delayAfter, hadNoEffect, isTransient } from './retry-policy.js';

/** A request, and how to get a result from one attempt at it. */
export interface Exchange<Received extends AnswerHead, Result> {
  readonly request: Omit<OutgoingRequest, 'redact'>;
  readonly safeToRepeat: boolean;
  /** False for a look-up on the side, whose failures must not shut out the calls that matter. */
  readonly usesBreaker: boolean;
  /** Whether all who wait for it can do without it. It then gets fewer attempts. */
  readonly isOptional?: () => boolean;
  readonly signal: AbortSignal | undefined;
  send(transport: Transport, request: OutgoingRequest): Promise<Received>;
  /** What it throws counts as a failure of the attempt. */
  read(answer: Received): Result | Promise<Result>;
}

/** What the attempts at one request hand on to each other. */
interface AttemptState {
  attempt: number;
  /** What the latest attempt was sent with. Undefined if it failed before it was sent. */
  sentWith?: AuthHeaders | undefined;
  refused?: AuthHeaders | undefined;
}

/** Enough to get past a hiccup, and over in a moment during an outage. */
const MOST_OPTIONAL_ATTEMPTS = 3;

/** Sends requests through the breaker, the retries, the concurrency limit and the credentials. */
export class Requester {
  readonly #settings: Settings;
  readonly #transport: Transport;
  readonly #credentials: Credentials;
  readonly #limit: LimitFunction;
  readonly #breaker: Breaker;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#transport = new Transport(settings);
    this.#credentials = credentialsOf(settings, this.#transport);
    this.#limit = pLimit(settings.concurrency);
    this.#breaker = createBreaker(settings.circuitBreaker);
  }

  async run<Received extends AnswerHead, Result>(
    exchange: Exchange<Received, Result>,
  ): Promise<Result> {
    const { request, signal, usesBreaker } = exchange;
    signal?.throwIfAborted();
    const breaker = usesBreaker ? this.#breaker : NO_BREAKER;
    return abortable(
      breaker.run(summaryOf(request), () => this.#retry(exchange, breaker)),
      signal,
    );
  }

  async #retry<Received extends AnswerHead, Result>(
    exchange: Exchange<Received, Result>,
    breaker: Breaker,
  ): Promise<Result> {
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
        // A sibling's failure can be the signal's reason, and is no failure of this request.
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
            failures >= retry.attempts ||
            (failures >= MOST_OPTIONAL_ATTEMPTS && exchange.isOptional?.());
          if (!isTransient(error) || !isRepeatable || isLast) throw error;
          delayMs = delayAfter(failures++, error, retry);
        }
        onRetry?.({ ...summaryOf(exchange.request), attempt, error, delayMs });
        await pause(delayMs, exchange.signal);
      }
    }
  }

  async #attempt<Received extends AnswerHead, Result>(
    { request, signal, send, read }: Exchange<Received, Result>,
    state: AttemptState,
  ): Promise<Result> {
    const { onRequest, onResponse } = this.#settings;
    const event = { ...summaryOf(request), attempt: state.attempt };
    state.sentWith = undefined;
    const auth = await this.#transport.awaitCredentials(request, signal, () =>
      this.#credentials(state.refused),
    );
    state.refused = undefined;
    state.sentWith = auth;

    onRequest?.(event);
    const startedAt = performance.now();
    const answer = await send(this.#transport, {
      ...request,
      headers: { ...request.headers, ...auth.headers },
      redact: redactor(auth.secrets),
    });
    try {
      onResponse?.({ ...event, status: answer.status, durationMs: performance.now() - startedAt });
    } catch (error) {
      answer.close?.();
      throw error;
    }
    return read(answer);
  }
}

function summaryOf({ method, url }: RequestSummary): RequestSummary {
  return { method, url };
}
