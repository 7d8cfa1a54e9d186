import type { MarketData, MarketDataIdentifier } from '@wellhead/protocol';
import { abortable } from './abortable.js';

/** A curve, by its id or by the names that it was registered under. */
export type CurveReference = number | MarketDataIdentifier;

type Read = (curve: CurveReference, signal: AbortSignal) => Promise<MarketData | null>;

interface Entry {
  readonly result: Promise<MarketData | null>;
  readonly reading: AbortController;
  readonly askedAt: number;
  waiting: number;
  found: boolean;
}

const MOST_ENTRIES = 2000;
const LIFETIME_MS = 60_000;

/** Remembers curves for a minute. Failures and absences are not remembered. */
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
  async get(curve: CurveReference, signal?: AbortSignal): Promise<MarketData | null> {
    signal?.throwIfAborted();
    const key = keyOf(curve);
    const entry = this.#fresh(key) ?? this.#ask(curve);
    this.#keep(key, entry);
    entry.waiting++;
    try {
      const metadata = await abortable(entry.result, signal);
      entry.found = metadata !== null;
      if (metadata && this.#entries.get(key) === entry)
        this.#keep(keyOf(metadata.marketDataId), entry);
      return metadata;
    } finally {
      if (--entry.waiting === 0 && !entry.found) {
        entry.reading.abort();
        if (this.#entries.get(key) === entry) this.#entries.delete(key);
      }
    }
  }

  clear(): void {
    this.#entries.clear();
  }

  #fresh(key: string): Entry | undefined {
    const entry = this.#entries.get(key);
    // The clock may have been set back.
    return entry && Math.abs(this.#now() - entry.askedAt) < LIFETIME_MS ? entry : undefined;
  }

  #ask(curve: CurveReference): Entry {
    const reading = new AbortController();
    const askedAt = this.#now();
    const result = this.#read(curve, reading.signal);
    return { result, reading, askedAt, waiting: 0, found: false };
  }

  #keep(key: string, entry: Entry): void {
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    const [leastUsed = key] = this.#entries.keys();
    if (this.#entries.size > MOST_ENTRIES) this.#entries.delete(leastUsed);
  }
}

function keyOf(curve: CurveReference): string {
  return JSON.stringify(typeof curve === 'number' ? curve : [curve.provider, curve.name]);
}
