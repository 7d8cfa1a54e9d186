import type { AxiosInstance } from 'axios';
import type { ApiError, RequestSummary } from '../errors/api-error.js';
import type { Warning } from '../warnings/warning.js';

/** Where the service is, and how to talk to it. Give at most one of `apiKey`, `token` and `oauth`. */
export interface ClientOptions extends Hooks {
  /** The service's address, with its tenant if it has one: `https://host/tenant/`. */
  readonly baseUrl: string;
  /** Sent as `X-Api-Key`. */
  readonly apiKey?: string;
  /** Gives a bearer token for each attempt. `refresh` is true after the service has refused one. */
  readonly token?: (need: { readonly refresh: boolean }) => string | Promise<string>;
  /** Has the client get its own bearer tokens, and keep each until shortly before it expires. */
  readonly oauth?: OAuthOptions;
  /**
   * How long one attempt may take, body included. For `stream()` it is how long the service may
   * stay silent. Two minutes by default.
   */
  readonly timeoutMs?: number;
  readonly retry?: RetryOptions;
  /** The most requests in flight at once, over all services of the client. 6 by default. */
  readonly concurrency?: number;
  /** `false` turns the breaker off. */
  readonly circuitBreaker?: CircuitBreakerOptions | false;
  /** Your own instance, with its agents, proxy and interceptors. It is not changed. */
  readonly axios?: Pick<AxiosInstance, 'request'>;
  /** Takes the place of the network: `emulator.fetch` runs the client with no socket. */
  readonly fetch?: (request: Request) => Promise<Response>;
  /** The clock, in epoch milliseconds; `Date.now` by default. It dates writes and ages caches. */
  readonly now?: () => number;
}

/** OAuth 2 client credentials. */
export interface OAuthOptions {
  /** Such as `https://login.example.com/oauth/token`. */
  readonly tokenUrl: string;
  readonly clientId: string;
  readonly clientSecret: string;
  readonly audience?: string;
  readonly scope?: string;
}

export interface RetryOptions {
  /** Attempts in all, the first included: 1 turns retries off. 6 by default. */
  readonly attempts?: number;
  /** The longest first wait. It doubles with each retry. 100 by default. */
  readonly baseDelayMs?: number;
  /** The cap on any wait, also one that `Retry-After` asks for. 30 seconds by default. */
  readonly maxDelayMs?: number;
}

export interface CircuitBreakerOptions {
  /** It opens when this many requests in a row have failed, each after all its attempts. Default 5. */
  readonly failures?: number;
  /** How long it then refuses requests, before it lets one through as a trial. Default 5000. */
  readonly openMs?: number;
}

/** One attempt at a request, counted from 1. It holds no header and no body. */
export interface RequestEvent extends RequestSummary {
  readonly attempt: number;
}

export interface ResponseEvent extends RequestEvent {
  readonly status: number;
  /** Up to the end of the body; for a stream, up to its start. */
  readonly durationMs: number;
}

/** `attempt` is the one that failed. */
export interface RetryEvent extends RequestEvent {
  readonly error: ApiError;
  readonly delayMs: number;
}

/** How far a call has got: in requests for a query, and in values for a write. */
export interface Progress {
  readonly operation: 'query' | 'write';
  readonly completed: number;
  readonly total: number;
}

/** Hooks are called synchronously. If one throws, the call fails with its error. */
interface Hooks {
  readonly onRequest?: (event: RequestEvent) => void;
  /** Hears of every answer, whatever its status. */
  readonly onResponse?: (event: ResponseEvent) => void;
  readonly onRetry?: (event: RetryEvent) => void;
  readonly onProgress?: (progress: Progress) => void;
  /**
   * Hears of doubtful results; `console.warn` by default. With `'throw'`, a call that would warn
   * rejects with a `WarningError` that has the warning's `code` and `message`.
   */
  readonly onWarning?: ((warning: Warning) => void) | 'throw';
}
