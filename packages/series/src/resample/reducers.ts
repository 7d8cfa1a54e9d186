/** Makes one number of the points that overlap a period. They arrive in time order. */
export interface Reducer {
  /**
   * Takes a present point that lasts `lengthMs`. Of that, `overlapMs` lie in the period, and
   * `coveredMs` of those have data.
   */
  add(value: number, lengthMs: number, overlapMs: number, coveredMs: number): void;
  /**
   * Takes the points [from, to), each `lengthMs` long, wholly in the period, and either missing
   * or fully covered. Returns how many are present.
   */
  addRun(values: Float64Array, from: number, to: number, lengthMs: number): number;
  /** The result of a period with `coveredMs` of data, above 0. The next period then begins. */
  finish(coveredMs: number): number;
}

/** The one number that changes nothing when added: 0 would turn a lone -0 into 0. */
const EMPTY_SUM = -0;

/** Σ value × overlap / length. */
export class Sum implements Reducer {
  #total = EMPTY_SUM;

  add(value: number, lengthMs: number, overlapMs: number): void {
    const divisor = lengthMs / overlapMs;
    this.#total += Number.isInteger(divisor) ? value / divisor : (value * overlapMs) / lengthMs;
  }

  addRun(values: Float64Array, from: number, to: number): number {
    // Two totals let the processor overlap the additions, and four values a turn shorten the loop.
    let even = EMPTY_SUM;
    let odd = EMPTY_SUM;
    let missing = 0;
    // The bounds come from dividing instants, so they would be compiled as doubles.
    const lastTurn = (to | 0) - 3;
    let index = from | 0;
    for (; index < lastTurn; index += 4) {
      const first = values[index] as number;
      const second = values[index + 1] as number;
      const third = values[index + 2] as number;
      const fourth = values[index + 3] as number;
      if (Number.isNaN(first)) missing++;
      else even += first;
      if (Number.isNaN(second)) missing++;
      else odd += second;
      if (Number.isNaN(third)) missing++;
      else even += third;
      if (Number.isNaN(fourth)) missing++;
      else odd += fourth;
    }
    for (; index < to; index++) {
      const value = values[index] as number;
      if (Number.isNaN(value)) missing++;
      else if ((index - from) % 2 === 0) even += value;
      else odd += value;
    }
    this.#total += even + odd;
    return to - from - missing;
  }

  finish(): number {
    const total = this.#total;
    this.#total = EMPTY_SUM;
    return total;
  }
}

/** Σ value × covered time / Σ covered time. */
export class Mean implements Reducer {
  readonly #run = new Sum();
  #weighted = 0;
  #count = 0;
  /** The value that all points so far share, or NaN. The mean of equal values is then exact. */
  #common = Number.NaN;

  add(value: number, _lengthMs: number, _overlapMs: number, coveredMs: number): void {
    this.#include(value, value * coveredMs);
  }

  addRun(values: Float64Array, from: number, to: number, lengthMs: number): number {
    const present = this.#run.addRun(values, from, to);
    const total = this.#run.finish();
    if (present > 0) this.#include(total / present, total * lengthMs);
    return present;
  }

  finish(coveredMs: number): number {
    const mean = Number.isNaN(this.#common) ? this.#weighted / coveredMs : this.#common;
    this.#weighted = 0;
    this.#count = 0;
    return mean;
  }

  #include(mean: number, weighted: number): void {
    this.#common = this.#count === 0 || mean === this.#common ? mean : Number.NaN;
    this.#weighted += weighted;
    this.#count++;
  }
}
