/** A least-squares problem on plain numbers. */
export interface Problem {
  /** The model at each point, divided by that point's standard deviation. */
  readonly predict: (parameters: readonly number[]) => Float64Array;
  /** The data, divided likewise. */
  readonly observed: Float64Array;
  readonly lower: readonly number[];
  readonly upper: readonly number[];
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += (a[i] as number) * (b[i] as number);
  return total;
}

export function norm(vector: ArrayLike<number>): number {
  return Math.sqrt(dot(vector, vector));
}

/** `a + factor·b`. */
export function addScaled(a: Float64Array, factor: number, b: Float64Array): Float64Array {
  const result = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) result[i] = (a[i] as number) + factor * (b[i] as number);
  return result;
}
