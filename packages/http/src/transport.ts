import manifest from '@wellhead/http/package.json' with { type: 'json' };
import axios, { type Axios, type AxiosRequestConfig } from 'axios';
import { abortable } from './abortable.js';
import { NetworkError, type RequestSummary, TimeoutError } from './api-error.js';
import { type BodyStream, type ChunkReader, readChunks } from './body-chunks.js';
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

/** An answer whose body is still to be read, and which must be closed. */
export interface OpenAnswer extends ChunkReader {
  readonly request: RequestSummary;
  readonly status: number;
}

interface Wait {
  readonly request: RequestSummary;
  readonly attempt: AbortController;
  readonly signal: AbortSignal | undefined;
  readonly awaited: 'finish' | 'continue';
}

const KEY_HEADER = 'X-Api-Key';
const LOOPBACK = /^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

/** Makes one attempt at a request. Nothing of axios gets out, since its errors hold the key. */
export class Transport {
  readonly #axios: Axios;
  readonly #streaming: AxiosRequestConfig;
  readonly #timeoutMs: number;
  readonly #redact: Redact;

  constructor(settings: Settings, redact: Redact) {
    this.#axios = createAxios(settings);
    // XMLHttpRequest cannot stream.
    this.#streaming = {
      responseType: 'stream',
      adapter: settings.fetch ? 'fetch' : ['http', 'fetch'],
    };
    this.#timeoutMs = settings.timeoutMs;
    this.#redact = redact;
  }

  /** The whole answer, which must arrive within the timeout. */
  async send(outgoing: OutgoingRequest, signal?: AbortSignal): Promise<Answer> {
    const request = { method: outgoing.method, url: outgoing.url };
    const attempt = new AbortController();
    const response = await this.#within({ request, attempt, signal, awaited: 'finish' }, () =>
      this.#axios.request<string>(configOf(outgoing, attempt.signal)),
    );
    return { request, status: response.status, text: response.data };
  }

  /** The answer as it arrives. The timeout is for each wait, so a slow reader never causes one. */
  async open(outgoing: OutgoingRequest, signal?: AbortSignal): Promise<OpenAnswer> {
    const request = { method: outgoing.method, url: outgoing.url };
    const attempt = new AbortController();
    const wait: Wait = { request, attempt, signal, awaited: 'continue' };
    const response = await this.#within(wait, () =>
      this.#axios.request<BodyStream>({
        ...configOf(outgoing, attempt.signal),
        ...this.#streaming,
      }),
    );
    const chunks = readChunks(response.data);
    return {
      request,
      status: response.status,
      next: () => this.#within(wait, chunks.next),
      close: () => {
        chunks.close();
        attempt.abort();
      },
    };
  }

  async #within<Result>(wait: Wait, work: () => Promise<Result>): Promise<Result> {
    const { request, attempt, signal } = wait;
    signal?.throwIfAborted();
    const stop = (): void => attempt.abort();
    // The timeout of axios watches for a silent socket, which a trickling body never is.
    const timer = setTimeout(stop, this.#timeoutMs);
    signal?.addEventListener('abort', stop);
    try {
      return await abortable(work(), attempt.signal);
    } catch (error) {
      signal?.throwIfAborted();
      throw attempt.signal.aborted ? this.#timedOut(wait) : this.#broken(request, error);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', stop);
    }
  }

  #timedOut({ request, awaited }: Wait): TimeoutError {
    return new TimeoutError(
      `${new URL(request.url).origin} did not ${awaited} its answer within ${this.#timeoutMs} ms. ` +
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

function configOf(outgoing: OutgoingRequest, signal: AbortSignal): AxiosRequestConfig {
  const { method, url, accept, body } = outgoing;
  const headers = { Accept: accept, ...(body && { 'Content-Type': 'application/json' }) };
  return { method, url, headers, data: body, signal };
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
