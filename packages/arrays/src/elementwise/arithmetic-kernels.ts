// Each kernel has its own loop over contiguous blocks, so that engines compile it with no call inside.

type Floats = Float64Array;
type Bigs = BigInt64Array;

export function add(out: Floats, a: Floats, b: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = (a[i] as number) + (b[i] as number);
}

export function sub(out: Floats, a: Floats, b: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = (a[i] as number) - (b[i] as number);
}

export function mul(out: Floats, a: Floats, b: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = (a[i] as number) * (b[i] as number);
}

export function div(out: Floats, a: Floats, b: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = (a[i] as number) / (b[i] as number);
}

export function floorDiv(out: Floats, a: Floats, b: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = Math.floor((a[i] as number) / (b[i] as number));
}

export function mod(out: Floats, a: Floats, b: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = remainder(a[i] as number, b[i] as number);
}

export function pow(out: Floats, a: Floats, b: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = power(a[i] as number, b[i] as number);
}

export function mulInt32(out: Int32Array, a: Int32Array, b: Int32Array): void {
  for (let i = 0; i < out.length; i++) out[i] = Math.imul(a[i] as number, b[i] as number);
}

export function addBig(out: Bigs, a: Bigs, b: Bigs): void {
  for (let i = 0; i < out.length; i++)
    out[i] = BigInt.asIntN(64, (a[i] as bigint) + (b[i] as bigint));
}

export function subBig(out: Bigs, a: Bigs, b: Bigs): void {
  for (let i = 0; i < out.length; i++)
    out[i] = BigInt.asIntN(64, (a[i] as bigint) - (b[i] as bigint));
}

export function mulBig(out: Bigs, a: Bigs, b: Bigs): void {
  for (let i = 0; i < out.length; i++)
    out[i] = BigInt.asIntN(64, (a[i] as bigint) * (b[i] as bigint));
}

export function floorDivBig(out: Bigs, a: Bigs, b: Bigs): void {
  for (let i = 0; i < out.length; i++)
    out[i] =
      b[i] === 0n
        ? 0n
        : ((a[i] as bigint) - bigRemainder(a[i] as bigint, b[i] as bigint)) / (b[i] as bigint);
}

export function modBig(out: Bigs, a: Bigs, b: Bigs): void {
  for (let i = 0; i < out.length; i++)
    out[i] = b[i] === 0n ? 0n : bigRemainder(a[i] as bigint, b[i] as bigint);
}

export function powBig(out: Bigs, a: Bigs, b: Bigs): void {
  for (let i = 0; i < out.length; i++) out[i] = bigPower(a[i] as bigint, b[i] as bigint);
}

/** Consistent with floorDiv, so 1 mod 0.1 is 0, unless rounding would put that result outside [0, b). */
function remainder(a: number, b: number): number {
  const quotient = Math.floor(a / b);
  const rest = a - quotient * b;
  if (Math.abs(quotient) < 2 ** 31 && rest / b >= 0 && rest / b < 1) return rest;
  const exact = a % b;
  return exact !== 0 && exact < 0 !== b < 0 ? exact + b : exact;
}

function power(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  return base === 1 ? 1 : base ** exponent;
}

function bigRemainder(a: bigint, b: bigint): bigint {
  return ((a % b) + b) % b;
}

/** By squaring within 64 bits, so that a huge exponent costs no more than 64 steps. */
function bigPower(base: bigint, exponent: bigint): bigint {
  let result = 1n;
  for (let square = base, rest = exponent; rest > 0n; rest >>= 1n) {
    if (rest & 1n) result = BigInt.asIntN(64, result * square);
    square = BigInt.asIntN(64, square * square);
  }
  return result;
}

/** Also writes the variances of `out`, from those of `a` and `b`. One of these may be missing. */
type UncertainKernel = (
  out: Floats,
  variances: Floats,
  a: Floats,
  b: Floats,
  va?: Floats,
  vb?: Floats,
) => void;

export const mulUncertain: UncertainKernel = (out, variances, a, b, va, vb) => {
  for (let i = 0; i < out.length; i++) {
    const x = a[i] as number;
    const y = b[i] as number;
    out[i] = x * y;
    variances[i] = (va ? (va[i] as number) * y * y : 0) + (vb ? (vb[i] as number) * x * x : 0);
  }
};

export const divUncertain: UncertainKernel = (out, variances, a, b, va, vb) => {
  for (let i = 0; i < out.length; i++) {
    const x = a[i] as number;
    const y = b[i] as number;
    out[i] = x / y;
    variances[i] =
      ((va ? (va[i] as number) : 0) + (vb ? ((vb[i] as number) * x * x) / (y * y) : 0)) / (y * y);
  }
};

export const addUncertain: UncertainKernel = (out, variances, a, b, va, vb) => {
  add(out, a, b);
  sumVariances(variances, va, vb);
};

export const subUncertain: UncertainKernel = (out, variances, a, b, va, vb) => {
  sub(out, a, b);
  sumVariances(variances, va, vb);
};

function sumVariances(out: Floats, va?: Floats, vb?: Floats): void {
  if (va && vb) add(out, va, vb);
  else out.set(va ?? (vb as Floats));
}

export const powUncertain: UncertainKernel = (out, variances, a, b, va) => {
  pow(out, a, b);
  for (let i = 0; i < out.length; i++) {
    const exponent = b[i] as number;
    const slope = exponent === 0 ? 0 : exponent * power(a[i] as number, exponent - 1);
    variances[i] = slope * slope * (va?.[i] as number);
  }
};
