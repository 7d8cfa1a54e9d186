/** A total, and how much of its time has data. */
export interface Covered<Value> {
  /** Null if missing. */
  readonly value: Value | null;
  /** The share of the time that has data: 0 if the value is missing, 1 if complete. */
  readonly coverage: number;
}

/** Asks for a total together with its coverage. */
export interface CoverageOption<WithCoverage extends boolean> {
  /** Returns `{ value, coverage }` instead of the value alone. Default: false. */
  readonly withCoverage?: WithCoverage | undefined;
}

/** A total in the form that `withCoverage` asks for. */
export type MaybeCovered<Value, WithCoverage> = WithCoverage extends true
  ? Covered<Value>
  : Value | null;
