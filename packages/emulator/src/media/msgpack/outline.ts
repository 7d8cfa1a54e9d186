import type { Pace } from '../../engine/history/pace.js';
import { Refusal } from '../../engine/refusal.js';
import { tooHeavy } from '../body-memory.js';
import { type Header, malformed, readHeader } from './header.js';

/** About how many bytes of heap each part takes in the JSON value that a body stands for. */
const WEIGHTS = { container: 56, item: 16, entry: 48, number: 16, text: 16, timestamp: 56 };
/** A millisecond or so of decoding. */
const RUN_BYTES = 2 ** 15;
const VALUES_PER_STEP = 2 ** 15;
/** The deepest layout has 8 levels. */
const MAX_DEPTH = 32;

const UTF8 = new TextDecoder('utf-8', { fatal: true });

/** A list or a map that is too long to decode in one go. */
export class LongContainer {
  constructor(
    readonly isMap: boolean,
    /** Its items, or its entries. */
    readonly size: number,
    readonly pieces: readonly Piece[],
  ) {}
}

/** The bytes of some whole values in a row, or one long value. A map's keys and values alternate. */
export type Piece = Uint8Array | LongContainer;

export interface Outline {
  readonly root: Piece;
  /** The heap that the decoded body will take, in bytes. */
  readonly weight: number;
}

interface OpenContainer {
  readonly start: number;
  readonly header: Header;
  readonly pieces: Piece[];
  valuesLeft: number;
  /** Where the values begin that are in no piece yet. */
  runStart: number;
}

/**
 * Checks that the bytes are one whole value, weighs it, and cuts it into pieces, all without building it.
 * The library cannot be given a body unseen: it allocates whatever a header claims, and cannot pause.
 */
export async function outlineOf(
  bytes: Uint8Array,
  maxWeight: number,
  pace: Pace,
): Promise<Outline> {
  const scan = new Scan(bytes, maxWeight);
  while (scan.step()) await pace();
  return { root: scan.longRoot ?? bytes, weight: scan.weight };
}

class Scan {
  weight = 0;
  longRoot: LongContainer | undefined;
  #at = 0;
  readonly #open: OpenContainer[] = [];

  constructor(
    readonly bytes: Uint8Array,
    readonly maxWeight: number,
  ) {}

  /** Reads some values, and says whether more follow. */
  step(): boolean {
    for (let count = 0; count < VALUES_PER_STEP; count++) {
      this.#readValue();
      if (this.#open.length > 0) continue;
      if (this.#at === this.bytes.length) return false;
      throw malformed(`its value ends at byte ${this.#at} of ${this.bytes.length}`);
    }
    return true;
  }

  #readValue(): void {
    const start = this.#at;
    const header = readHeader(this.bytes, start);
    const { kind, size, end } = header;
    this.weight += weightOf(header);
    if (this.weight > this.maxWeight) throw tooHeavy(this.maxWeight);
    const isContainer = kind === 'list' || kind === 'map';
    this.#at = isContainer ? end : end + size;
    if (kind === 'text') requireUtf8(this.bytes, end, this.#at);
    if (isContainer && size > 0) this.#begin(start, header);
    else this.#complete(start);
  }

  #begin(start: number, header: Header): void {
    if (this.#open.length === MAX_DEPTH)
      throw new Refusal(
        'invalid',
        `The body is nested more than ${MAX_DEPTH} levels deep. No route takes such a body.`,
      );
    const valuesLeft = header.kind === 'map' ? 2 * header.size : header.size;
    this.#open.push({ start, header, pieces: [], valuesLeft, runStart: header.end });
  }

  /** Adds the value that has just ended to its container, and closes each container that is then full. */
  #complete(valueStart: number): void {
    let start = valueStart;
    let long: LongContainer | undefined;
    for (let parent = this.#open.at(-1); parent; parent = this.#open.at(-1)) {
      if (long) {
        this.#endRun(parent, start);
        parent.pieces.push(long);
        parent.runStart = this.#at;
      } else if (this.#at - parent.runStart >= RUN_BYTES) this.#endRun(parent, this.#at);
      if (--parent.valuesLeft > 0) return;

      this.#open.pop();
      const { header, pieces } = parent;
      start = parent.start;
      if (pieces.length === 0) continue;
      this.#endRun(parent, this.#at);
      long = new LongContainer(header.kind === 'map', header.size, pieces);
    }
    this.longRoot = long;
  }

  #endRun(container: OpenContainer, end: number): void {
    if (end > container.runStart)
      container.pieces.push(this.bytes.subarray(container.runStart, end));
    container.runStart = end;
  }
}

function weightOf({ kind, size }: Header): number {
  switch (kind) {
    case 'small':
      return 0;
    case 'number':
      return WEIGHTS.number;
    case 'text':
      return WEIGHTS.text + size;
    case 'list':
      return WEIGHTS.container + size * WEIGHTS.item;
    case 'map':
      return WEIGHTS.container + size * WEIGHTS.entry;
    default:
      return WEIGHTS.timestamp;
  }
}

/** The library would read bad bytes as other characters. */
function requireUtf8(bytes: Uint8Array, from: number, to: number): void {
  let at = from;
  while (at < to && (bytes[at] as number) < 0x80) at++;
  try {
    if (at < to) UTF8.decode(bytes.subarray(at, to));
  } catch {
    throw malformed(`the text at byte ${from} is not UTF-8`);
  }
}
