import { BrokenCircuitError, ConsecutiveBreaker, circuitBreaker, handleWhen } from 'cockatiel';
import { CircuitOpenError, type RequestSummary } from '../api-error.js';
import type { Settings } from '../settings.js';
import { isTransient } from './retry-policy.js';

/** Runs a request with all its attempts, unless the service has been failing. */
export type Breaker = <Result>(
  request: RequestSummary,
  run: () => Promise<Result>,
) => Promise<Result>;

export function createBreaker(options: Settings['circuitBreaker']): Breaker {
  if (!options) return (_, run) => run();
  const policy = circuitBreaker(handleWhen(isOutage), {
    halfOpenAfter: options.openMs,
    breaker: new ConsecutiveBreaker(options.failures),
  });
  return async (request, run) => {
    try {
      return await policy.execute(run);
    } catch (error) {
      if (!(error instanceof BrokenCircuitError)) throw error;
      const { lastFailure } = policy;
      const cause = lastFailure && 'error' in lastFailure ? lastFailure.error : undefined;
      throw new CircuitOpenError(
        `The last ${options.failures} requests failed, so this one was not sent. ` +
          `Try again in ${options.openMs} ms. The last failure: ${cause?.message}`,
        { request, cause },
      );
    }
  };
}

/** A service that asks for a pause, or lacks one feature, is still up. */
function isOutage(error: unknown): boolean {
  return isTransient(error) && error.status !== 429 && error.status !== 501;
}
