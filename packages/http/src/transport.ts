import manifest from '@wellhead/http/package.json' with { type: 'json' };
import axios, { type Axios, type AxiosResponse } from 'axios';
import { abortable } from './abortable.js';
import { NetworkError, type RequestSummary, TimeoutError } from './api-error.js';
import type { Settings } from './options.js';
import type { Redact } from './redact.js';

export interface OutgoingRequest extends RequestSummary {
  readonly accept: string;
  /** JSON text. */
  readonly body?: string;
}

/** A whole answer, whatever its status. */
export interface Answer {
  readonly request: RequestSummary;
  readonly status: number;
  readonly text: string;
}

const KEY_HEADER = 'X-Api-Key';
const LOOPBACK = /^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

/** Makes one attempt at a request. Nothing of axios gets out, since its errors hold the key. */
export class Transport {
  readonly #axios: Axios;
  readonly #timeoutMs: number;
  readonly #redact: Redact;

  constructor(settings: Settings, redact: Redact) {
    this.#axios = createAxios(settings);
    this.#timeoutMs = settings.timeoutMs;
    this.#redact = redact;
  }

  async send(outgoing: OutgoingRequest, signal?: AbortSignal): Promise<Answer> {
    signal?.throwIfAborted();
    const request = { method: outgoing.method, url: outgoing.url };
    const attempt = new AbortController();
    const stop = (): void => attempt.abort();
    // The timeout of axios watches for a silent socket, which a trickling body never is.
    const timer = setTimeout(stop, this.#timeoutMs);
    signal?.addEventListener('abort', stop);
    try {
      const response = await abortable(this.#start(outgoing, attempt.signal), attempt.signal);
      return { request, status: response.status, text: response.data };
    } catch (error) {
      signal?.throwIfAborted();
      throw attempt.signal.aborted ? this.#timedOut(request) : this.#broken(request, error);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', stop);
    }
  }

  #start(outgoing: OutgoingRequest, signal: AbortSignal): Promise<AxiosResponse<string>> {
    const { method, url, accept, body } = outgoing;
    const headers = { Accept: accept, ...(body && { 'Content-Type': 'application/json' }) };
    return this.#axios.request({ method, url, headers, data: body, signal });
  }

  #timedOut(request: RequestSummary): TimeoutError {
    return new TimeoutError(
      `${new URL(request.url).origin} did not finish its answer within ${this.#timeoutMs} ms. ` +
        'Ask for less at a time, or raise timeoutMs.',
      { request },
    );
  }

  #broken(request: RequestSummary, error: unknown): NetworkError {
    const { message, code } = rootCause(error);
    const reason = this.#redact(message || code || String(error));
    return new NetworkError(
      `The connection to ${new URL(request.url).origin} failed (${reason}). ` +
        'Check baseUrl, and that the server is running.',
      { request, cause: Object.assign(new Error(reason), code && { code }) },
    );
  }
}

function createAxios({ baseUrl, apiKey, fetch }: Settings): Axios {
  // Unlike axios.create(), this inherits nothing that the application set on axios.defaults.
  return new axios.Axios({
    adapter: fetch ? 'fetch' : ['xhr', 'http', 'fetch'],
    // fetch would carry the key along a redirect to any origin, so it follows none.
    ...(fetch && { env: { fetch: fetch as typeof globalThis.fetch }, maxRedirects: 0 }),
    ...(LOOPBACK.test(new URL(baseUrl).hostname) && { proxy: false }),
    headers: {
      'X-Artesian-Agent': `Wellhead-JS:${manifest.version}`,
      ...(apiKey && { [KEY_HEADER]: apiKey }),
    },
    sensitiveHeaders: [KEY_HEADER],
    responseType: 'text',
    validateStatus: null,
  });
}

/** axios and fetch each wrap the system's error, which is the one that says what happened. */
function rootCause(error: unknown, depth = 3): { message?: string; code?: string } {
  if (!(error instanceof Error)) return {};
  if (error.cause instanceof Error && depth > 0) return rootCause(error.cause, depth - 1);
  const code = 'code' in error && typeof error.code === 'string' ? error.code : undefined;
  return { message: error.message, code };
}
