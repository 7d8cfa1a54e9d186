/** The stable codes of {@link UnitError}. */
export type UnitErrorCode =
  | 'UNKNOWN_UNIT'
  | 'AMBIGUOUS_UNIT'
  | 'INVALID_UNIT_SYNTAX'
  | 'UNIT_LIMIT_EXCEEDED'
  | 'INCOMPATIBLE_UNITS'
  | 'AMBIGUOUS_TEMPERATURE'
  | 'INVALID_ALIAS'
  | 'INVALID_ARGUMENT';

/** Every error of this package. The message names the value and the way out. */
export class UnitError extends Error {
  override readonly name: string = 'UnitError';

  constructor(
    readonly code: UnitErrorCode,
    message: string,
    /** What to write instead: near misses of an unknown symbol, or readings of ambiguous text. */
    readonly suggestions: readonly string[] = [],
  ) {
    super(message);
  }
}

/** Two valid units with no conversion between them. Its code is `INCOMPATIBLE_UNITS`. */
export class IncompatibleUnitsError extends UnitError {
  override readonly name = 'IncompatibleUnitsError';

  constructor(
    readonly from: string,
    readonly to: string,
    reason: string,
  ) {
    super('INCOMPATIBLE_UNITS', `Cannot convert ${from} to ${to}: ${reason}`);
  }
}

/** A caller's value as a message can safely hold it: short, and with no control characters. */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    const quoted = JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
    return quoted.replace(/\p{C}/gu, (hidden) => `\\u{${hidden.codePointAt(0)?.toString(16)}}`);
  }
  return Object(value) === value ? 'an object' : String(value);
}

/** `a, b or c` */
export function either(choices: readonly string[]): string {
  return choices.join(', ').replace(/, (?=[^,]*$)/, ' or ');
}

export function invalidArgument(expected: string, value: unknown): UnitError {
  return new UnitError('INVALID_ARGUMENT', `Expected ${expected}, but got ${show(value)}.`);
}

export function limitExceeded(problem: string): UnitError {
  return new UnitError('UNIT_LIMIT_EXCEEDED', `${problem}. Use a simpler unit.`);
}

export function ambiguous(text: string, choices: readonly string[]): UnitError {
  return new UnitError(
    'AMBIGUOUS_UNIT',
    `The unit ${show(text)} is ambiguous: write ${either(choices)}.`,
    choices,
  );
}
