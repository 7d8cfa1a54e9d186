import type { Entry } from './sample.js';

/**
 * An immutable list of samples in time order. A log sees only the first `length` entries of its
 * array, so a longer log can share that array, and appending takes constant time.
 */
export class SampleLog {
  readonly length: number;
  readonly #entries: Entry[];

  /** Takes over `entries`, which must be in order. */
  constructor(entries: Entry[]) {
    this.#entries = entries;
    this.length = entries.length;
  }

  get(index: number): Entry | undefined {
    return index < this.length ? this.#entries[index] : undefined;
  }

  get last(): Entry | undefined {
    return this.get(this.length - 1);
  }

  toArray(): Entry[] {
    return this.#entries.slice(0, this.length);
  }

  /** The last entry that is not after `instant`, or -1. */
  indexAtOrBefore(instant: number): number {
    let low = 0;
    let high = this.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#entries[middle] as Entry).instant <= instant) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  /** The log with `entry` at `index`. */
  inserting(index: number, entry: Entry): SampleLog {
    const canShare = index === this.length && this.#entries.length === this.length;
    const entries = canShare ? this.#entries : this.toArray();
    entries.splice(index, 0, entry);
    return new SampleLog(entries);
  }
}
