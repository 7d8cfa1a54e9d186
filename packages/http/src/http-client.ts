import {
  type Endpoint,
  type MarketData,
  ProtocolError,
  quote,
  type Route,
  readMarketDataById,
  readMarketDataByName,
  type WireRequest,
} from '@wellhead/protocol';
import { ValidationError } from './api-error.js';
import { type CurveReference, MetadataCache } from './metadata-cache.js';
import { type ClientOptions, type Settings, toSettings } from './options.js';
import { readAnswer, readItems } from './read-answer.js';
import { type Redact, redactor } from './redact.js';
import { type Answer, type OutgoingRequest, Transport } from './transport.js';
import type { Warning } from './warning.js';

/** The last argument of every method that makes requests. */
export interface CallOptions {
  /** Cancels the call, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** A route whose answer can be read, and the media types to ask for (JSON by default). */
type Readable<Input, Output> = Route<Input> &
  Pick<Endpoint<Input, Output>, 'decodeResponse'> & { readonly accept?: string };

/** A route whose answer is a list. */
type Listing<Input, Item> = Route<Input> & {
  readonly accept?: string;
  decodeItem(wire: unknown): Item;
};

/** The connection and metadata cache that the services of one client share. */
export class HttpClient {
  // Private fields keep the key out of console.log and JSON.stringify.
  readonly #settings: Settings;
  readonly #redact: Redact;
  readonly #transport: Transport;
  readonly #metadata: MetadataCache;

  /** @throws {@link ValidationError} if an option cannot be used. */
  constructor(options: ClientOptions) {
    this.#settings = toSettings(options);
    this.#redact = redactor(this.#settings.apiKey);
    this.#transport = new Transport(this.#settings, this.#redact);
    this.#metadata = new MetadataCache(
      (curve, signal) =>
        typeof curve === 'number'
          ? this.find(readMarketDataById, { id: curve }, { signal })
          : this.find(readMarketDataByName, curve, { signal }),
      () => this.now(),
    );
  }

  /** The client itself, or one made from the options. */
  static from(source: ClientOptions | HttpClient): HttpClient {
    return source instanceof HttpClient ? source : new HttpClient(source);
  }

  /**
   * The request for this input, without sending it.
   * @throws {@link ValidationError} if the route does not take the input.
   */
  encode<Input>(route: Route<Input>, input: Input): WireRequest {
    try {
      return route.encodeRequest(input);
    } catch (error) {
      throw error instanceof ProtocolError ? new ValidationError(error.message) : error;
    }
  }

  /** Sends a request and decodes its answer. Every failing status, 404 included, is thrown. */
  async call<Input, Output>(
    endpoint: Readable<Input, Output>,
    input: Input,
    options?: CallOptions,
  ): Promise<Output> {
    const answer = await this.#send(endpoint, input, options);
    return readAnswer(answer, endpoint.decodeResponse, this.#redact);
  }

  /** Like `call`, for a read of one thing: null if there is no such thing. */
  async find<Input, Output>(
    endpoint: Readable<Input, Output>,
    input: Input,
    options?: CallOptions,
  ): Promise<Output | null> {
    const answer = await this.#send(endpoint, input, options);
    if (answer.status === 404 || answer.status === 204) return null;
    return readAnswer(answer, endpoint.decodeResponse, this.#redact);
  }

  /** The items of a list, in batches as they arrive. Leaving the loop ends the request. */
  async *stream<Input, Item>(
    listing: Listing<Input, Item>,
    input: Input,
    options?: CallOptions,
  ): AsyncGenerator<Item[], void, undefined> {
    const answer = await this.#transport.open(this.#prepare(listing, input), signalOf(options));
    yield* readItems(answer, (wire) => listing.decodeItem(wire), this.#redact);
  }

  /**
   * A curve's registry entry, or null if there is none. It is at most a minute old, and never
   * older than this client's last write.
   */
  async lookUp(curve: CurveReference, options?: CallOptions): Promise<MarketData | null> {
    return this.#metadata.get(curve, signalOf(options));
  }

  /** Hands a warning to `onWarning`. */
  warn(warning: Warning): void {
    const { onWarning } = this.#settings;
    onWarning(warning);
  }

  /** The client's clock, in epoch milliseconds. */
  now(): number {
    const { now } = this.#settings;
    const instant = now();
    if (Number.isFinite(instant)) return instant;
    throw new ValidationError(`now() gave ${quote(instant)}. Return epoch milliseconds.`);
  }

  #prepare<Input>(
    route: Route<Input> & { readonly accept?: string },
    input: Input,
  ): OutgoingRequest {
    const { method, url, body } = this.encode(route, input);
    return {
      method,
      url: this.#settings.baseUrl + url,
      accept: route.accept ?? 'application/json',
      body: body === undefined ? undefined : JSON.stringify(body),
    };
  }

  async #send<Input>(
    endpoint: Readable<Input, unknown>,
    input: Input,
    options?: CallOptions,
  ): Promise<Answer> {
    const request = this.#prepare(endpoint, input);
    try {
      return await this.#transport.send(request, signalOf(options));
    } finally {
      // A write whose answer was lost may have taken effect all the same.
      if (request.method !== 'GET') this.#metadata.clear();
    }
  }
}

function signalOf(options: CallOptions | undefined): AbortSignal | undefined {
  const signal = options?.signal ?? undefined;
  if (signal === undefined || typeof signal.throwIfAborted === 'function') return signal;
  throw new ValidationError(`signal is ${quote(signal)}. Give an AbortController's signal.`);
}
