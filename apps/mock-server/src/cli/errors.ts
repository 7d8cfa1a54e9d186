/** A command that was understood but cannot be carried out. The exit status is 1. */
export class CommandError extends Error {
  override readonly name = 'CommandError';
  readonly code = 'COMMAND_FAILED';
}

/** Missing, invalid or conflicting arguments. The exit status is 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
  readonly code = 'WRONG_USAGE';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Rewrites the SDK's messages to name flags instead of options and methods. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/\.withAggregationRule\('(\w+)'\)/g, '--rule $1'],
  [/Use quantity\(\)\.to\(.*, or a time series\.$/, 'Use "wellhead query --unit".'],
  [/^baseUrl is /, '--url (or WELLHEAD_URL) is '],
  // It may be the target's, the source's or the upstream's.
  [/\b(Check|Check that|Set|tenant in) baseUrl\b/g, '$1 the URL'],
  [/^timeZone is /, '--time-zone is '],
  [/^timeFormat is /, '--time-format is '],
  [/^provider is /, '--provider is '],
];

export function inFlags(message: string): string {
  return REWORDINGS.reduce((text, [pattern, words]) => text.replace(pattern, words), message);
}
