import {
  type CurveKey,
  type MarketData,
  quote,
  type Route,
  readMarketDataById,
  readMarketDataByName,
  type WireRequest,
} from '@wellhead/protocol';
import { findMediaType, type ListCodec } from '@wellhead/protocol/internal';
import {
  type Decoders,
  isAbsence,
  readAnswer,
  readBinaryItems,
  readItems,
} from './answers/read-answer.js';
import { signalOf } from './async/abortable.js';
import { loadOptional } from './async/load-optional.js';
import { preferring } from './codecs.js';
import type { ClientConfig, Progress } from './config/options.js';
import { type Settings, toSettings } from './config/settings.js';
import { checkInput, ValidationError, WarningError } from './errors/api-error.js';
import { type EntryRequest, MetadataCache } from './metadata-cache.js';
import { type Prepared, Requester } from './resilience/requester.js';
import type { Answer } from './transport/transport.js';
import type { Warning } from './warnings/warning.js';

/** The last argument of every method that makes requests. */
export interface CallOptions {
  /** Cancels the call, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** A route whose answer can be read, and the media types to ask for (JSON by default). */
type Readable<Input, Output> = Route<Input> & Decoders<Output> & { readonly accept?: string };

/** A route whose answer is a list. */
type Listing<Input, Item> = Route<Input> & {
  readonly accept?: string;
  decodeItem(wire: unknown): Item;
  /** @internal A binary format to ask for ahead of `accept`. */
  readonly codec?: ListCodec<Item> | undefined;
};

/**
 * The connection and metadata cache that the services of one client share.
 *
 * To share the concurrency limit, the breaker and the cache between services that you make
 * yourself, give each the same `HttpClient`. Metadata is cached for a minute, so another client's
 * change can take that long to show.
 */
export class HttpClient {
  // Private fields keep the key out of console.log and JSON.stringify.
  readonly #settings: Settings;
  readonly #metadata: MetadataCache;
  readonly #requester: Requester;

  /** @throws {@link ValidationError} if an option cannot be used. */
  constructor(options: ClientConfig) {
    this.#settings = toSettings(options);
    this.#metadata = new MetadataCache(
      (curve, request) => this.#readEntry(curve, request),
      () => this.now(),
    );
    this.#requester = new Requester(this.#settings, (message) =>
      this.warn({ code: 'FROM_SERVER', message }),
    );
  }

  /** Returns `source` if it is an `HttpClient`, and otherwise makes one from the options. */
  static from(source: ClientConfig | HttpClient): HttpClient {
    return source instanceof HttpClient ? source : new HttpClient(source);
  }

  /**
   * The request for this input, without sending it.
   * @throws {@link ValidationError} if the route does not take the input.
   */
  encode<Input>(route: Route<Input>, input: Input): WireRequest {
    return checkInput(() => route.encodeRequest(input));
  }

  /** Sends a request and decodes its answer. Every failing status, 404 included, is thrown. */
  async call<Input, Output>(
    endpoint: Readable<Input, Output>,
    input: Input,
    options?: CallOptions,
  ): Promise<Output> {
    const prepared = this.#prepare(endpoint, input, options);
    const wantsBytes = Boolean(endpoint.decodeItem ?? endpoint.decodeBytes);
    const request = { ...prepared.request, wantsBytes };
    return this.#send({ ...prepared, request }, (answer) => readAnswer(answer, endpoint));
  }

  /** Like `call`, but gives null if the service answers that the item does not exist. */
  async find<Input, Output>(
    endpoint: Readable<Input, Output>,
    input: Input,
    options?: CallOptions,
  ): Promise<Output | null> {
    return this.#find(endpoint, this.#prepare(endpoint, input, options));
  }

  /**
   * Like `find`, for an answer that the caller can do without. It gets at most three attempts, and
   * its failures do not open the circuit breaker.
   */
  async findOptional<Input, Output>(
    endpoint: Readable<Input, Output>,
    input: Input,
    options?: CallOptions,
  ): Promise<Output | null> {
    const prepared = this.#prepare(endpoint, input, options);
    return this.#find(endpoint, { ...prepared, isOptional: () => true, usesBreaker: false });
  }

  /**
   * Yields the items of a JSON list in batches, as they arrive. Leaving the loop ends the request.
   * Once the first batch has arrived, the request is no longer retried, and no longer counts
   * towards `concurrency`, so the loop's body can make requests of its own.
   */
  async *stream<Input, Item>(
    listing: Listing<Input, Item>,
    input: Input,
    options?: CallOptions,
  ): AsyncGenerator<Item[], void, undefined> {
    const { codec } = listing;
    const opened = await this.#requester.run({
      ...this.#prepare(preferring(codec, listing), input, options),
      readStream: async (answer) => {
        const isBinary = codec && findMediaType([codec], answer.binaryType);
        const reader = isBinary && (await loadOptional(() => codec.loadReader()));
        if (reader === null) return answer.close();
        const batches = reader
          ? readBinaryItems(answer, reader)
          : readItems(answer, (wire) => listing.decodeItem(wire));
        return { first: await batches.next(), batches };
      },
    });
    // The codec could not be loaded.
    if (!opened) return yield* this.stream({ ...listing, codec: undefined }, input, options);
    const { first, batches } = opened;
    try {
      if (!first.done) yield first.value;
      yield* batches;
    } finally {
      await batches.return();
    }
  }

  /**
   * A curve's registry entry, or null if there is none. Entries are cached for a minute, or until
   * this client's next write. Set `isOptional` if the caller can do without it: that limits the
   * attempts to three.
   */
  async lookUp(
    curve: CurveKey,
    options?: CallOptions & { readonly isOptional?: boolean },
  ): Promise<MarketData | null> {
    return this.#metadata.get(curve, signalOf(options), options?.isOptional ?? false);
  }

  /** The entry that `lookUp` would give with no request, or null if it is not in the cache. */
  cachedEntry(id: number): MarketData | null {
    return this.#metadata.peek(id);
  }

  /** Whether the client has `onWarning: 'throw'`. */
  get throwsWarnings(): boolean {
    return this.#settings.onWarning === 'throw';
  }

  /**
   * Hands a warning to `onWarning`.
   * @throws {@link WarningError} if `onWarning` is `'throw'`.
   */
  warn(warning: Warning): void {
    const { onWarning } = this.#settings;
    if (onWarning === 'throw') throw new WarningError(warning);
    onWarning(warning);
  }

  /** Calls the `onProgress` hook, if there is one. */
  report(progress: Progress): void {
    const { onProgress } = this.#settings;
    onProgress?.(progress);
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
    options: CallOptions | undefined,
  ): Prepared {
    const { method, url, body, contentType = 'application/json' } = this.encode(route, input);
    const request = {
      method,
      url: this.#settings.baseUrl + url,
      headers: {
        Accept: route.accept ?? 'application/json',
        ...(body !== undefined && { 'Content-Type': contentType }),
      },
      body:
        body === undefined || ArrayBuffer.isView(body)
          ? (body as Uint8Array | undefined)
          : JSON.stringify(body),
    };
    const { safeToRepeat } = route;
    return { request, safeToRepeat, usesBreaker: true, signal: signalOf(options) };
  }

  async #readEntry(curve: CurveKey, request: EntryRequest): Promise<MarketData | null> {
    const isOptional = (): boolean => request.isOptional;
    if (typeof curve === 'number') {
      const prepared = this.#prepare(readMarketDataById, { id: curve }, request);
      return this.#find(readMarketDataById, { ...prepared, isOptional, usesBreaker: false });
    }
    const prepared = this.#prepare(readMarketDataByName, curve, request);
    return this.#find(readMarketDataByName, { ...prepared, isOptional });
  }

  #find<Output>({ decodeResponse }: Decoders<Output>, prepared: Prepared): Promise<Output | null> {
    return this.#send(prepared, async (answer) =>
      isAbsence(answer) ? null : readAnswer(answer, { decodeResponse }),
    );
  }

  async #send<Output>(
    prepared: Prepared,
    read: (answer: Answer) => Promise<Output>,
  ): Promise<Output> {
    try {
      return await this.#requester.run({ ...prepared, read });
    } finally {
      // A write whose answer was lost may have taken effect all the same.
      if (prepared.request.method !== 'GET') this.#metadata.clear();
    }
  }
}
