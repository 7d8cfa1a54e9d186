/** SI prefixes as `[name, power of ten]`, the commonest first, which is how they are suggested. */
export const PREFIXES = {
  k: ['kilo', 3],
  M: ['mega', 6],
  G: ['giga', 9],
  T: ['tera', 12],
  P: ['peta', 15],
  E: ['exa', 18],
  m: ['milli', -3],
  u: ['micro', -6],
  n: ['nano', -9],
  p: ['pico', -12],
  c: ['centi', -2],
  d: ['deci', -1],
  h: ['hecto', 2],
  da: ['deca', 1],
  Z: ['zetta', 21],
  Y: ['yotta', 24],
  R: ['ronna', 27],
  Q: ['quetta', 30],
  f: ['femto', -15],
  a: ['atto', -18],
  z: ['zepto', -21],
  y: ['yocto', -24],
  r: ['ronto', -27],
  q: ['quecto', -30],
} as const;

export type Prefix = keyof typeof PREFIXES;
