import type { Kind } from './kinds.js';

/**
 * One unit of a table, whose key is the ASCII symbol that is printed. Lists are words. A row is a
 * tuple because field names would cost every bundle that converts.
 */
export type UnitRow = readonly [
  kind: Kind,
  /** Exact size in coherent SI units: a decimal, or one decimal over another. Empty for 1. */
  size?: string,
  /** Long names. They take long prefixes and a plural s. */
  names?: string,
  /** Other spellings of the symbol. They take short prefixes. */
  spellings?: string,
  /** The letters of its short prefixes, or `*` for all. Default none. */
  prefixes?: string,
  /** For degC and degF: their zero in kelvin, and the unit of a difference of two readings. */
  offset?: readonly [zero: string, difference: string],
];

export type UnitTable = Readonly<Record<string, UnitRow>>;
