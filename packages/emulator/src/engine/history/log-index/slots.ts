import type { Span } from '../../../store/store.js';
import type { ChunkLayout } from '../../points/chunk-layout.js';

/** A set of one chunk's positions, with a bit for each. `SlotMap` says which. */
export type Slots = bigint;

/**
 * Gives each position of a chunk its bit. A position lies some whole steps after the chunk's start,
 * plus a remainder: its phase. Most chunks have one phase, but months have many, and an emptied curve
 * can move to a zone that is half an hour off. Each phase has its own run of bits. On an irregular
 * curve the step is the whole chunk, so each position is a phase with one bit.
 */
export class SlotMap {
  readonly #step: number;
  readonly #slotsPerPhase: number;
  readonly #indexOfPhase = new Map<number, number>();

  constructor(
    layout: ChunkLayout,
    private readonly start: number,
    /** In the order in which they were first seen. `slotsAt` adds to them. */
    readonly phases: number[],
  ) {
    this.#step = layout.isIrregular ? layout.span : layout.step;
    this.#slotsPerPhase = layout.span / this.#step;
    for (const [index, phase] of phases.entries()) this.#indexOfPhase.set(phase, index);
  }

  slotsAt(positions: Iterable<number>): Slots {
    const digits: number[] = [];
    for (const position of positions) {
      const bit = this.#bitOf(position);
      while (digits.length <= bit >> 2) digits.push(0);
      digits[bit >> 2] = (digits[bit >> 2] as number) | (1 << (bit & 3));
    }
    return BigInt(digits.reduceRight((hex, digit) => hex + digit.toString(16), '0x0'));
  }

  /** Every position in the span that a logged point can have. */
  slotsIn({ from, to }: Span): Slots {
    if (this.#slotsPerPhase === 1) {
      const positions = this.phases.map((phase) => this.start + phase);
      return this.slotsAt(positions.filter((position) => position >= from && position < to));
    }
    let slots = 0n;
    for (const [index, phase] of this.phases.entries()) {
      const bitFrom = (position: number): bigint => {
        const slot = Math.ceil((position - this.start - phase) / this.#step);
        const inPhase = Math.min(Math.max(slot, 0), this.#slotsPerPhase);
        return 1n << BigInt(index * this.#slotsPerPhase + inPhase);
      };
      slots |= bitFrom(to) - bitFrom(from);
    }
    return slots;
  }

  /** Makes a test of whether a position is one of `slots`. */
  isAmong(slots: Slots): (position: number) => boolean {
    const digits = slots.toString(16);
    return (position) => {
      const bit = this.#bitOf(position);
      return ((digitAt(digits, digits.length - 1 - (bit >> 2)) >> (bit & 3)) & 1) === 1;
    };
  }

  positionOf(bit: number): number {
    const phase = this.phases[Math.floor(bit / this.#slotsPerPhase)] as number;
    return this.start + phase + (bit % this.#slotsPerPhase) * this.#step;
  }

  #bitOf(position: number): number {
    const slot = Math.floor((position - this.start) / this.#step);
    const phase = position - this.start - slot * this.#step;
    let index = this.#indexOfPhase.get(phase);
    if (index === undefined) {
      index = this.phases.push(phase) - 1;
      this.#indexOfPhase.set(phase, index);
    }
    return index * this.#slotsPerPhase + slot;
  }
}

const BITS_IN_DIGIT = [0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4];

export function countSlots(slots: Slots): number {
  const digits = slots.toString(16);
  let count = 0;
  for (let index = 0; index < digits.length; index++)
    count += BITS_IN_DIGIT[digitAt(digits, index)] as number;
  return count;
}

/** Hex digits, with a long run of one digit written like `f(168)`. */
export function encodeSlots(slots: Slots): string {
  return slots.toString(16).replace(/0{6,}|f{6,}/g, (run) => `${run[0]}(${run.length})`);
}

export function decodeSlots(text: string): Slots {
  const expand = (_: string, digit: string, count: string): string => digit.repeat(Number(count));
  return BigInt(`0x${text.replace(/(.)\((\d+)\)/g, expand)}`);
}

/** Visits the bits of encoded slots, lowest first. For a few bits that is far quicker than decoding. */
export function eachBit(text: string, visit: (bit: number) => void): void {
  let bit = 0;
  for (let index = text.length - 1; index >= 0; index--) {
    let digits = 1;
    if (text[index] === ')') {
      digits = 0;
      for (let place = 1; --index > 0 && text[index] !== '('; place *= 10)
        digits += place * digitAt(text, index);
      index--;
    }
    const [digit, end] = [digitAt(text, index), bit + 4 * digits];
    if (digit !== 0) for (; bit < end; bit++) if ((digit >> (bit & 3)) & 1) visit(bit);
    bit = end;
  }
}

/** The value of a lower-case hex digit, and 0 outside the text. */
function digitAt(digits: string, index: number): number {
  if (index < 0) return 0;
  const code = digits.charCodeAt(index);
  return code < 97 ? code - 48 : code - 87;
}
