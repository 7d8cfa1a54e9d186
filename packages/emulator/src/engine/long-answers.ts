import type { OpenSnapshots } from './tenant.js';

/** Long answers take at most six of a database's eight read connections. Four may wait for their clients. */
const MAX_WAITING = 4;
const MAX_READING_AHEAD = 2;
/** The memory for rows that were read before their clients asked for them, across all answers. */
const MAX_BYTES_AHEAD = 128 * 2 ** 20;
/** A socket's buffers hold as much, so an answer this small is not counted. */
const UNCOUNTED_BYTES = 2 ** 20;
/** How long one answer's preparation may hold up the next one's. */
const MAX_LEAD_MS = 50;

/** The right to keep a snapshot open for a long answer. */
export interface Place {
  /** Whether the snapshot may wait for the client. If not, the answer is to be read ahead at once. */
  readonly mayWait: boolean;
  /** Reserves memory to read ahead, and says whether there was enough. */
  reserve(bytes: number): boolean;
  /** Gives the place up, once the snapshot is closed. It is safe to call twice. */
  leave(): void;
  /** Gives the reserved memory back. */
  free(): void;
}

/** Shares connections and memory among the long answers of one emulator. */
export class LongAnswers {
  static readonly #all = new WeakMap<OpenSnapshots, LongAnswers>();

  static of(snapshots: OpenSnapshots): LongAnswers {
    const answers = LongAnswers.#all.get(snapshots) ?? new LongAnswers(snapshots);
    LongAnswers.#all.set(snapshots, answers);
    return answers;
  }

  #readingAhead = 0;
  #bytesAhead = 0;
  #queue: { readonly bytes: number; admit(place: Place): void }[] = [];
  #lastTurn: Promise<void> = Promise.resolve();

  private constructor(private readonly snapshots: OpenSnapshots) {}

  get hasQueue(): boolean {
    return this.#queue.length > 0;
  }

  /**
   * Prepares answers that look long one after another. A burst of them would otherwise take every
   * connection, only to learn that most must wait for a place.
   */
  prepareInTurn<Result>(prepare: () => Promise<Result>): Promise<Result> {
    const before = this.#lastTurn;
    const prepared = before.then(prepare);
    this.#lastTurn = before.then(
      () =>
        new Promise((pass) => {
          const timer = setTimeout(pass, MAX_LEAD_MS);
          const end = (): void => pass(clearTimeout(timer));
          prepared.then(end, end);
        }),
    );
    return prepared;
  }

  /** A place for an answer of this size, if one is free now. */
  tryEnter(bytes: number): Place | undefined {
    if (this.snapshots.waiting < MAX_WAITING) return this.#place(true);
    if (this.#readingAhead >= MAX_READING_AHEAD || !this.#fits(bytes)) return undefined;
    const place = this.#place(false);
    place.reserve(bytes);
    return place;
  }

  /** Waits for a place. The caller must hold no snapshot meanwhile. */
  async enter(bytes: number): Promise<Place> {
    return this.tryEnter(bytes) ?? new Promise((admit) => this.#queue.push({ bytes, admit }));
  }

  #fits(bytes: number): boolean {
    return bytes <= UNCOUNTED_BYTES || this.#bytesAhead + bytes <= MAX_BYTES_AHEAD;
  }

  #place(mayWait: boolean): Place {
    const count = (change: number): void => {
      if (mayWait) this.snapshots.waiting += change;
      else this.#readingAhead += change;
    };
    count(1);
    let hasLeft = false;
    let reserved = 0;
    return {
      mayWait,
      reserve: (bytes) => {
        if (!this.#fits(bytes)) return false;
        reserved = bytes > UNCOUNTED_BYTES ? bytes : 0;
        this.#bytesAhead += reserved;
        return true;
      },
      leave: () => {
        if (!hasLeft) count(-1);
        hasLeft = true;
        this.#admitQueued();
      },
      free: () => {
        this.#bytesAhead -= reserved;
        reserved = 0;
        this.#admitQueued();
      },
    };
  }

  #admitQueued(): void {
    this.#queue = this.#queue.filter(({ bytes, admit }) => {
      const place = this.tryEnter(bytes);
      if (place) admit(place);
      return !place;
    });
  }
}
