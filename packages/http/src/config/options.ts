import type { AxiosInstance } from 'axios';
import type { ApiError, RequestSummary } from '../errors/api-error.js';
import type { Warning } from '../warnings/warning.js';

/** Where the service is, and how to talk to it. Give at most one of `apiKey`, `token` and `oauth`. */
export interface ClientOptions extends Hooks {
  /**
   * The service's address, with its tenant if it has one: `https://host/tenant/`. In a web page it
   * may be a path that begins with `/`, `./` or `../`, such as `/api/`.
   */
  readonly baseUrl: string;
  /** Sent as `X-Api-Key`. */
  readonly apiKey?: string;
  /** Gives a bearer token for each attempt. `refresh` is true after the service has refused one. */
  readonly token?: (need: { readonly refresh: boolean }) => string | Promise<string>;
  /**
   * With this, the client fetches its own bearer tokens, and renews each shortly before it expires.
   */
  readonly oauth?: OAuthOptions;
  /**
   * How long one attempt may take, body included. For `stream()` it is how long the service may
   * stay silent. Two minutes by default.
   */
  readonly timeoutMs?: number;
  /** How often, and after what waits, a request that failed with a transient error is repeated. */
  readonly retry?: RetryOptions;
  /**
   * The most requests in flight at once, over all services of the client. 6 by default.
   *
   * A request that waits to be repeated holds no place. A stream holds one until its first rows, so
   * the loop that reads it can make calls of its own.
   */
  readonly concurrency?: number;
  /**
   * When to stop sending requests to a failing service. It is on by default, and `false` turns it
   * off.
   */
  readonly circuitBreaker?: CircuitBreakerOptions | false;
  /**
   * Your own axios instance, with its agents, proxy and interceptors. The client does not modify
   * it.
   *
   * Its interceptors see the credentials, and must hand on the whole response. The response's
   * `data` is not parsed: a query's is bytes or a stream, and most others' is text. An interceptor
   * or a mock adapter may give text or parsed JSON instead. An axios older than 0.27 cannot drop
   * the credentials at another origin, so it follows no redirect.
   */
  readonly axios?: Pick<AxiosInstance, 'request'>;
  /**
   * Sends the requests instead of the network. With `emulator.fetch`, the client needs no socket.
   */
  readonly fetch?: (request: Request) => Promise<Response>;
  /**
   * The current time in epoch milliseconds, for `downloadedAt` and the expiry of caches. `Date.now`
   * by default.
   */
  readonly now?: () => number;
}

/** What `createClient` and the services take: {@link ClientOptions}, with more forms of two of them. */
export interface ClientConfig extends Omit<ClientOptions, 'axios' | 'onWarning'> {
  /** Your own axios instance, of any version. See {@link ClientOptions.axios}. */
  readonly axios?: ClientOptions['axios'] | OtherAxios;
  /**
   * Called with each warning; `console.warn` by default. With `'throw'`, a call that would warn
   * rejects with a `WarningError` that has the warning's `code` and `message`.
   */
  readonly onWarning?: ClientOptions['onWarning'] | 'throw';
}

/**
 * OAuth 2 client credentials.
 *
 * They are posted as a form. The token is kept until 30 seconds before it expires, and is renewed
 * by one request at a time.
 */
export interface OAuthOptions {
  /** The token endpoint, such as `https://login.example.com/oauth/token`. */
  readonly tokenUrl: string;
  readonly clientId: string;
  readonly clientSecret: string;
  readonly audience?: string;
  readonly scope?: string;
}

/** How often a failed request is repeated, and how long the client waits in between. */
export interface RetryOptions {
  /** The number of attempts, including the first, so 1 turns retries off. 6 by default. */
  readonly attempts?: number;
  /**
   * The wait before the first retry is between half of this and all of it, and doubles with each
   * retry. 100 by default.
   */
  readonly baseDelayMs?: number;
  /** The cap on any wait, also one that `Retry-After` asks for. 30 seconds by default. */
  readonly maxDelayMs?: number;
}

/** When the client stops sending to a server that keeps failing, and for how long. */
export interface CircuitBreakerOptions {
  /**
   * The breaker opens when this many requests in a row have failed, each after all its attempts. 5
   * by default.
   *
   * A 501, or any 4xx but 408, shows that the service is up and resets the count. The look-ups
   * behind warnings do not count.
   */
  readonly failures?: number;
  /**
   * How long the open breaker refuses requests, before it lets one through as a trial. 5000 by
   * default.
   */
  readonly openMs?: number;
}

/** One attempt at a request, counted from 1. It holds no header and no body. */
export interface RequestEvent extends RequestSummary {
  readonly attempt: number;
}

export interface ResponseEvent extends RequestEvent {
  readonly status: number;
  /** The time from sending the request to the end of the body or, for a stream, to its start. */
  readonly durationMs: number;
}

/**
 * A retry that is about to happen after `delayMs`. `attempt` is the attempt that failed with
 * `error`.
 */
export interface RetryEvent extends RequestEvent {
  readonly error: ApiError;
  readonly delayMs: number;
}

/** The progress of a call. A query counts requests, and a write counts values. */
export interface Progress {
  readonly operation: 'query' | 'write';
  readonly completed: number;
  readonly total: number;
}

/** Hooks are called synchronously. If one throws, the call fails with its error. */
interface Hooks {
  /** Called before each attempt is sent. */
  readonly onRequest?: (event: RequestEvent) => void;
  /** Called for every answer, whatever its status. */
  readonly onResponse?: (event: ResponseEvent) => void;
  /** Called before the wait that precedes a retry. */
  readonly onRetry?: (event: RetryEvent) => void;
  /** Called each time a request of a query, `writeSeries` or `insertBatch` completes. */
  readonly onProgress?: (progress: Progress) => void;
  /** Called with each warning; `console.warn` by default. */
  readonly onWarning?: (warning: Warning) => void;
}

/**
 * `AxiosInstance` is another type in each version of axios and each module format. `request` has no
 * signature here, so that a wrapper written in place still gets the types of our axios.
 */
interface OtherAxios {
  readonly request: CallableFunction;
}
