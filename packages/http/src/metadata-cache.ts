import type { CurveKey, MarketData } from '@wellhead/protocol';
import { abortable } from './async/abortable.js';

/** One request for an entry, which several callers may share. */
export interface EntryRequest {
  readonly signal: AbortSignal;
  /** True while every caller that waits for this request can do without the entry. */
  isOptional: boolean;
}

type Read = (curve: CurveKey, request: EntryRequest) => Promise<MarketData | null>;

interface Entry {
  readonly result: Promise<MarketData | null>;
  readonly request: EntryRequest;
  readonly cancel: AbortController;
  readonly askedAt: number;
  waiting: number;
  /** Null until the curve has been found. */
  found: MarketData | null;
}

const MAX_ENTRIES = 2000;
const LIFETIME_MS = 60_000;

/** Caches registry entries for a minute. Failures and "not found" answers are not cached. */
export class MetadataCache {
  /** In order of last use. */
  readonly #entries = new Map<string, Entry>();
  readonly #read: Read;
  readonly #now: () => number;

  constructor(read: Read, now: () => number) {
    this.#read = read;
    this.#now = now;
  }

  /** Callers that ask at the same time share one request, which ends when the last one gives up. */
  async get(
    curve: CurveKey,
    signal: AbortSignal | undefined,
    isOptional: boolean,
  ): Promise<MarketData | null> {
    signal?.throwIfAborted();
    const key = keyOf(curve);
    const entry = this.#fresh(key) ?? this.#ask(curve);
    this.#keep(key, entry);
    entry.request.isOptional &&= isOptional;
    entry.waiting++;
    try {
      const metadata = await abortable(entry.result, signal);
      entry.found = metadata;
      if (metadata && this.#entries.get(key) === entry)
        this.#keep(keyOf(metadata.marketDataId), entry);
      return metadata;
    } finally {
      if (--entry.waiting === 0 && !entry.found) {
        entry.cancel.abort();
        if (this.#entries.get(key) === entry) this.#entries.delete(key);
      }
    }
  }

  /** The cached entry, or null. It neither sends a request nor waits for one. */
  peek(curve: CurveKey): MarketData | null {
    return this.#fresh(keyOf(curve))?.found ?? null;
  }

  clear(): void {
    this.#entries.clear();
  }

  #fresh(key: string): Entry | undefined {
    const entry = this.#entries.get(key);
    // The clock may have been set back.
    return entry && Math.abs(this.#now() - entry.askedAt) < LIFETIME_MS ? entry : undefined;
  }

  #ask(curve: CurveKey): Entry {
    const cancel = new AbortController();
    const request = { signal: cancel.signal, isOptional: true };
    const askedAt = this.#now();
    const result = this.#read(curve, request);
    return { result, request, cancel, askedAt, waiting: 0, found: null };
  }

  #keep(key: string, entry: Entry): void {
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    const [leastUsed = key] = this.#entries.keys();
    if (this.#entries.size > MAX_ENTRIES) this.#entries.delete(leastUsed);
  }
}

function keyOf(curve: CurveKey): string {
  return JSON.stringify(typeof curve === 'number' ? curve : [curve.provider, curve.name]);
}
