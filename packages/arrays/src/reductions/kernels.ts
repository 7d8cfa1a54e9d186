/** The storage of every dtype whose elements are JavaScript numbers. */
export type Numbers = Float64Array | Float32Array | Int32Array | Uint8Array;

const PAIRWISE_BLOCK = 128;

/** Pairwise, so that rounding grows with the logarithm of the length. */
export function sumOf(values: Numbers, begin: number, end: number): number {
  if (end - begin > PAIRWISE_BLOCK) {
    const middle = begin + ((end - begin) >>> 1);
    return sumOf(values, begin, middle) + sumOf(values, middle, end);
  }
  let total = 0;
  for (let i = begin; i < end; i++) total += values[i] as number;
  return total;
}

/** An integer total that never rounds or wraps. */
export function exactSumOf(values: Numbers | BigInt64Array, begin: number, end: number): bigint {
  let total = 0n;
  if (values instanceof BigInt64Array) {
    for (let i = begin; i < end; i++) total += values[i] as bigint;
    return total;
  }
  // This many int32 values cannot add up to more than 2^53.
  const block = 2 ** 21;
  for (let i = begin; i < end; i += block) {
    total += BigInt(sumOf(values, i, Math.min(i + block, end)));
  }
  return total;
}

/** Takes two passes, so that a large mean does not round away a small spread. */
export function varianceOf(values: Numbers, begin: number, end: number, ddof: number): number {
  const count = end - begin;
  if (count === 0 || count <= ddof) return Number.NaN;
  const mean = sumOf(values, begin, end) / count;
  let squares = 0;
  let drift = 0;
  for (let i = begin; i < end; i++) {
    const deviation = (values[i] as number) - mean;
    squares += deviation * deviation;
    drift += deviation;
  }
  return Math.max(0, squares - (drift * drift) / count) / (count - ddof);
}

export function medianOf(values: Numbers, begin: number, end: number): number {
  const sorted = values.slice(begin, end).sort();
  // A typed array sorts NaN last.
  if (sorted.length === 0 || Number.isNaN(sorted.at(-1))) return Number.NaN;
  const upper = sorted[sorted.length >>> 1] as number;
  if (sorted.length % 2 === 1) return upper;
  const lower = sorted[(sorted.length >>> 1) - 1] as number;
  return Number.isFinite(lower + upper) ? (lower + upper) / 2 : lower / 2 + upper / 2;
}

/** The index of the first NaN, or else of the last smallest or largest value. The range must not be empty. */
export function winnerOf(
  values: Numbers | BigInt64Array,
  begin: number,
  end: number,
  largest: boolean,
): number {
  let winner = begin;
  let best = values[begin] as number | bigint;
  for (let i = begin; i < end; i++) {
    const value = values[i] as number | bigint;
    if (largest ? value < best : value > best) continue;
    if (Number.isNaN(value)) return i;
    best = value;
    winner = i;
  }
  return winner;
}
