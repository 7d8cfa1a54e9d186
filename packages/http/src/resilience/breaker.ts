import {
  BrokenCircuitError,
  CircuitState,
  ConsecutiveBreaker,
  circuitBreaker,
  handleWhen,
} from 'cockatiel';
import type { Settings } from '../config/settings.js';
import { ApiError, CircuitOpenError, type RequestSummary } from '../errors/api-error.js';
import { isTransient } from './retry-policy.js';

export interface Breaker {
  /** Runs a request with all its attempts, unless the service has been failing. */
  run<Result>(request: RequestSummary, attempts: () => Promise<Result>): Promise<Result>;
  /**
   * Checks again before each attempt, since the breaker may open while a request waits in the queue
   * or for a retry.
   */
  throwIfOpen(request: RequestSummary): void;
}

export const NO_BREAKER: Breaker = { run: (_, attempts) => attempts(), throwIfOpen: () => {} };

export function createBreaker(options: Settings['circuitBreaker']): Breaker {
  if (!options) return NO_BREAKER;
  const policy = circuitBreaker(handleWhen(isOutage), {
    halfOpenAfter: options.openMs,
    breaker: new ConsecutiveBreaker(options.failures),
  });
  let openUntil = 0;
  policy.onBreak(() => {
    openUntil = Date.now() + options.openMs;
  });
  const refusal = (request: RequestSummary): CircuitOpenError => {
    const { lastFailure } = policy;
    const cause = lastFailure && 'error' in lastFailure ? lastFailure.error : undefined;
    return new CircuitOpenError(
      `The last ${options.failures} requests failed, so this one was not sent. ` +
        `Try again in ${options.openMs} ms. The last failure: ${cause?.message}`,
      { request, cause },
    );
  };
  return {
    run: async (request, attempts) => {
      try {
        const outcome = await policy.execute(() => settleRefusal(attempts()));
        if ('error' in outcome) throw outcome.error;
        return outcome.result;
      } catch (error) {
        throw error instanceof BrokenCircuitError ? refusal(request) : error;
      }
    },
    throwIfOpen: (request) => {
      if (policy.state === CircuitState.Open && Date.now() < openUntil) throw refusal(request);
    },
  };
}

/**
 * Returns an error such as a 400 instead of throwing it, so that the breaker counts the service as
 * up.
 */
async function settleRefusal<Result>(
  work: Promise<Result>,
): Promise<{ result: Result } | { error: ApiError }> {
  try {
    return { result: await work };
  } catch (error) {
    if (error instanceof ApiError && error.status !== null && !isOutage(error)) return { error };
    throw error;
  }
}

/** A 429 (too many requests) or a 501 (not implemented) shows that the service is up. */
function isOutage(error: unknown): boolean {
  if (error instanceof CircuitOpenError) return false;
  return isTransient(error) && error.status !== 429 && error.status !== 501;
}
