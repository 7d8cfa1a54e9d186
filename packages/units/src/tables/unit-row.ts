import type { Kind } from './kinds.js';

/** One unit of a table, whose key is the ASCII symbol that is printed. Lists are words. */
export interface UnitRow {
  readonly kind: Kind;
  /** Exact size in coherent SI units: a decimal, or one decimal over another. Default 1. */
  readonly size?: string;
  /** Short prefixes, or `all`. Default none. */
  readonly prefixes?: string;
  /** Long names. They take long prefixes and a plural s. */
  readonly names?: string;
  /** Other spellings of the symbol. They take short prefixes. */
  readonly also?: string;
  /** For a scale that does not start at absolute zero. */
  readonly offset?: {
    /** Where its zero lies, in kelvin. */
    readonly zero: string;
    /** The unit of a difference between two readings. */
    readonly difference: string;
  };
}

export type UnitTable = Readonly<Record<string, UnitRow>>;
