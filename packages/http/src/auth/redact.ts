/** Takes secrets out of text that came from elsewhere: servers and proxies echo headers. */
export type Redact = (text: string) => string;

const SHORTEST_DISTINCT_SECRET = 8;

/** Secrets by label. In a message, `{ token: 'abc' }` turns `abc` into `[token]`. */
export type Secrets = Readonly<Record<string, string>>;

export function redactor(secrets: Secrets): Redact {
  return (text) =>
    Object.entries(secrets).reduce(
      (safe, [label, secret]) => safe.replace(patternOf(secret), `[${label}]`),
      text,
    );
}

function patternOf(secret: string): RegExp {
  const inForm = new URLSearchParams({ '': secret }).toString().slice(1);
  const spellings = [
    secret,
    encodeURIComponent(secret),
    inForm,
    JSON.stringify(secret).slice(1, -1),
  ]
    .map((spelling) => spelling.replace(/\W/g, '\\$&'))
    .join('|');
  // A key such as "dev" is also part of ordinary words, which must stay readable.
  return new RegExp(
    secret.length < SHORTEST_DISTINCT_SECRET ? `(?<!\\w)(?:${spellings})(?!\\w)` : spellings,
    'g',
  );
}
