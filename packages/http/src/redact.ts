/** Takes the API key out of text that came from elsewhere: servers and proxies echo headers. */
export type Redact = (text: string) => string;

const MASK = '[API key]';
const SHORTEST_DISTINCT_KEY = 8;

export function redactor(apiKey: string | undefined): Redact {
  if (apiKey === undefined) return (text) => text;
  const spellings = [apiKey, encodeURIComponent(apiKey), JSON.stringify(apiKey).slice(1, -1)]
    .map((spelling) => spelling.replace(/\W/g, '\\$&'))
    .join('|');
  // A key such as "dev" is also part of ordinary words, which must stay readable.
  const pattern = new RegExp(
    apiKey.length < SHORTEST_DISTINCT_KEY ? `(?<!\\w)(?:${spellings})(?!\\w)` : spellings,
    'g',
  );
  return (text) => text.replace(pattern, MASK);
}
