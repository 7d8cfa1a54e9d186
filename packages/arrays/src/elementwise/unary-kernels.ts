type Floats = Float64Array;
type Bigs = BigInt64Array;

export function neg(out: Floats, a: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = -(a[i] as number);
}

export function abs(out: Floats, a: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = Math.abs(a[i] as number);
}

export function sqrt(out: Floats, a: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = Math.sqrt(a[i] as number);
}

export function exp(out: Floats, a: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = Math.exp(a[i] as number);
}

export function log(out: Floats, a: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = Math.log(a[i] as number);
}

export function sin(out: Floats, a: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = Math.sin(a[i] as number);
}

export function cos(out: Floats, a: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = Math.cos(a[i] as number);
}

export function tan(out: Floats, a: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = Math.tan(a[i] as number);
}

export function floor(out: Floats, a: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = Math.floor(a[i] as number);
}

export function ceil(out: Floats, a: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = Math.ceil(a[i] as number);
}

export function round(out: Floats, a: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = roundHalfEven(a[i] as number);
}

export function negBig(out: Bigs, a: Bigs): void {
  for (let i = 0; i < out.length; i++) out[i] = -(a[i] as bigint);
}

export function absBig(out: Bigs, a: Bigs): void {
  for (let i = 0; i < out.length; i++)
    out[i] = (a[i] as bigint) < 0n ? -(a[i] as bigint) : (a[i] as bigint);
}

export function findNaN(out: Uint8Array, a: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = Number.isNaN(a[i]) ? 1 : 0;
}

export function not(out: Uint8Array, a: Uint8Array): void {
  for (let i = 0; i < out.length; i++) out[i] = a[i] ? 0 : 1;
}

function roundHalfEven(value: number): number {
  const up = Math.round(value);
  return up - value === 0.5 && up % 2 !== 0 ? up - 1 : up;
}

// The variance of f(a) is f′(a)² times that of a.

export function sqrtVariance(out: Floats, a: Floats, v: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = (v[i] as number) / (4 * (a[i] as number));
}

export function expVariance(out: Floats, a: Floats, v: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = (v[i] as number) * Math.exp(a[i] as number) ** 2;
}

export function logVariance(out: Floats, a: Floats, v: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = (v[i] as number) / (a[i] as number) ** 2;
}

export function sinVariance(out: Floats, a: Floats, v: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = (v[i] as number) * Math.cos(a[i] as number) ** 2;
}

export function cosVariance(out: Floats, a: Floats, v: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = (v[i] as number) * Math.sin(a[i] as number) ** 2;
}

export function tanVariance(out: Floats, a: Floats, v: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = (v[i] as number) / Math.cos(a[i] as number) ** 4;
}
