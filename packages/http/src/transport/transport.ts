import axios, { type AxiosInstance, type AxiosRequestConfig, type AxiosResponse } from 'axios';
import { abortable, onAbort } from '../async/abortable.js';
import { type Redact, summaryOf } from '../auth/redact.js';
import type { Settings } from '../config/settings.js';
import { type RequestSummary, TimeoutError } from '../errors/api-error.js';
import { readRetryAfter } from '../resilience/retry-policy.js';
import { VERSION } from '../version.js';
import {
  asRawBody,
  BLOCK_BYTES,
  type BodyReader,
  type BodyStream,
  readBody,
  toArrayBuffer,
  toBytes,
  type WholeBody,
} from './body-bytes.js';
import { sendingThrough } from './given-fetch.js';
import { checkTunnel, withNetworkError } from './network-error.js';
import { redirectOptions } from './redirects.js';

export interface OutgoingRequest extends RequestSummary {
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: string | Uint8Array | undefined;
  /** Set if the answer may be binary, or too long for one string. */
  readonly wantsBytes?: boolean;
  /** Masks the secrets that this request carries. */
  readonly redact: Redact;
}

/** What is known of an answer before its body is read, whatever its status. */
export interface AnswerHead {
  readonly request: RequestSummary;
  readonly status: number;
  readonly retryAfterMs: number | null;
  /** The `Content-Type` of a success whose body is neither JSON nor text. */
  readonly binaryType?: string | undefined;
  /** The `Wellhead-Warning` header. */
  readonly warning?: unknown;
  readonly redact: Redact;
  close?(): void;
}

export interface Answer extends AnswerHead {
  readonly text: string;
  /**
   * The bytes of a long JSON body, which may not fit in one string. `text` then holds only its
   * start.
   */
  readonly longJson?: Uint8Array;
  /** The body, if it is in a binary media type. `text` is then empty. */
  readonly binary?: { readonly bytes: Uint8Array; readonly contentType: string };
}

/** An answer whose body is still to be read, and which must be closed. */
export type OpenAnswer = AnswerHead & BodyReader;

/** What `#withTimeout` needs: `attempt` aborts this attempt, and `signal` is the caller's. */
interface Wait {
  readonly request: RequestSummary;
  readonly attempt: AbortController;
  readonly signal: AbortSignal | undefined;
  /** What a timeout's message begins with. */
  readonly fault: string;
}

/** Some servers label their JSON as plain text, or not at all. */
const TEXTUAL = /^\s*(text\/|[^;]*json|$)/i;
const LOOPBACK = /^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

/**
 * Makes one attempt at a request. It never rethrows an axios error, since those hold the API key.
 */
export class Transport {
  readonly #axios: Pick<AxiosInstance, 'request'>;
  readonly #givenAxios: AxiosInstance | undefined;
  readonly #timeoutMs: number;

  constructor({ axios: given, fetch, timeoutMs }: Settings) {
    this.#givenAxios = given as AxiosInstance | undefined;
    // Unlike axios.create(), this inherits nothing that the application set on axios.defaults.
    this.#axios =
      this.#givenAxios ??
      new axios.Axios(fetch ? sendingThrough(fetch) : { adapter: ['http', 'fetch'] });
    this.#timeoutMs = timeoutMs;
  }

  /** The whole answer, which must arrive within the timeout. */
  async send(outgoing: OutgoingRequest, signal?: AbortSignal): Promise<Answer> {
    const wait = waitFor(outgoing, signal, 'finish');
    const responseType = outgoing.wantsBytes ? 'arraybuffer' : 'text';
    const response = await this.#request<WholeBody>(outgoing, wait, responseType);
    const head = headOf(response, outgoing, wait);
    const body = asRawBody(response.data);
    if (!outgoing.wantsBytes) return { ...head, text: (body as string | null) ?? '' };
    const bytes = toBytes(body);
    const contentType = head.binaryType;
    if (contentType) return { ...head, text: '', binary: { bytes, contentType } };
    const isLong = head.status === 200 && bytes.length > BLOCK_BYTES;
    const text = new TextDecoder().decode(isLong ? bytes.subarray(0, BLOCK_BYTES) : bytes);
    return { ...head, text, ...(isLong && { longJson: bytes }) };
  }

  /**
   * Streams the answer. The timeout applies to each wait for bytes, so a slow consumer never causes
   * one.
   */
  async open(outgoing: OutgoingRequest, signal?: AbortSignal): Promise<OpenAnswer> {
    const wait = waitFor(outgoing, signal, 'continue');
    // Where an empty answer has no stream, as in happy-dom, axios refuses to stream from fetch.
    const canStream = !globalThis.Response || new Response('').body;
    const responseType = canStream ? 'stream' : 'arraybuffer';
    const response = await this.#request<BodyStream>(outgoing, wait, responseType);
    const reader = readBody(asRawBody(response.data));
    const hangUp = (): void => {
      reader.close();
      wait.attempt.abort();
    };
    const stopListening = onAbort(signal, hangUp);
    return {
      ...headOf(response, outgoing, wait),
      next: () => this.#withTimeout(wait, () => withNetworkError(outgoing, reader.next())),
      close: () => {
        stopListening();
        hangUp();
      },
    };
  }

  /**
   * Applies the timeout to getting a token, so that a callback that never returns cannot hang a
   * request.
   */
  awaitCredentials<Result>(
    request: RequestSummary,
    signal: AbortSignal | undefined,
    work: () => Promise<Result>,
  ): Promise<Result> {
    return this.#withTimeout({ ...waitFor(request, signal, ''), fault: 'No token arrived' }, work);
  }

  async #request<Body>(
    outgoing: OutgoingRequest,
    wait: Wait,
    responseType: 'text' | 'stream' | 'arraybuffer',
  ): Promise<AxiosResponse<Body>> {
    const { method, url, headers, body } = outgoing;
    const config: AxiosRequestConfig = {
      method,
      url,
      headers: { 'X-Artesian-Agent': `Wellhead-JS:${VERSION}`, ...headers },
      data: typeof body === 'object' ? toArrayBuffer(body) : body,
      signal: wait.attempt.signal,
      responseType,
      validateStatus: null,
      allowAbsoluteUrls: true,
      transformRequest: [],
      transformResponse: [],
      // XMLHttpRequest cannot stream, and like fetch it would carry a key along any redirect.
      ...(this.#givenAxios &&
        typeof XMLHttpRequest !== 'undefined' && { adapter: ['http', 'fetch'] }),
      ...redirectOptions(outgoing, this.#givenAxios),
      ...(!this.#givenAxios && LOOPBACK.test(new URL(url).hostname) && { proxy: false }),
    };
    const response = await this.#withTimeout(wait, () =>
      withNetworkError(outgoing, this.#axios.request<Body>(config)),
    );
    checkTunnel(response, wait.request);
    return response;
  }

  async #withTimeout<Result>(wait: Wait, work: () => Promise<Result>): Promise<Result> {
    const { request, attempt, signal, fault } = wait;
    signal?.throwIfAborted();
    const stop = (): void => attempt.abort();
    // The timeout of axios only notices a silent socket, so a trickling body would never time out.
    const timer = setTimeout(stop, this.#timeoutMs);
    const stopListening = onAbort(signal, stop);
    try {
      return await abortable(work(), attempt.signal);
    } catch (error) {
      signal?.throwIfAborted();
      if (!attempt.signal.aborted) throw error;
      const remedy = 'Ask for less at a time, or raise timeoutMs.';
      throw new TimeoutError(`${fault} within ${this.#timeoutMs} ms. ${remedy}`, { request });
    } finally {
      clearTimeout(timer);
      stopListening();
    }
  }
}

function waitFor(
  { method, url }: RequestSummary,
  signal: AbortSignal | undefined,
  verb: string,
): Wait {
  const fault = `${new URL(url).origin} did not ${verb} its answer`;
  return { request: summaryOf({ method, url }), attempt: new AbortController(), signal, fault };
}

function headOf(
  response: AxiosResponse,
  { redact }: OutgoingRequest,
  { request }: Wait,
): AnswerHead {
  // Header names keep their case under happy-dom, and with some mock adapters.
  const headers = new Map(
    Object.entries(response.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value]),
  );
  const retryAfterMs = readRetryAfter(headers.get('retry-after'), headers.get('date'));
  const contentType = String(headers.get('content-type') ?? '');
  return {
    request,
    status: response.status,
    binaryType: response.status === 200 && !TEXTUAL.test(contentType) ? contentType : undefined,
    retryAfterMs,
    redact,
    warning: headers.get('wellhead-warning'),
  };
}
