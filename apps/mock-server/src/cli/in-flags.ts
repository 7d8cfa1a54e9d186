/** The SDK's advice to programmers, and what it comes to on the command line. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/\.withAggregationRule\('(\w+)'\)/g, '--rule $1'],
  [/Use quantity\(\)\.to\(.*, or a time series\.$/, 'Use "wellhead query --unit".'],
  [/^baseUrl is /, '--url (or WELLHEAD_URL) is '],
  [/^timeZone is /, '--time-zone is '],
  [/^provider is /, '--provider is '],
];

export function inFlags(message: string): string {
  return REWORDINGS.reduce((text, [pattern, words]) => text.replace(pattern, words), message);
}
