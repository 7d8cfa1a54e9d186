import { ProtocolError, quote } from '../protocol-error.js';

/** A URL's parameters. Any of them can be given more than once. */
export type Params = Readonly<Record<string, readonly string[]>>;

/** Text that is no number stays text, so that the error shows it as it was sent. */
export function asNumber(text: string): unknown {
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : text;
}

export function asBoolean(text: string): unknown {
  return text === 'true' || text === 'false' ? text === 'true' : text;
}

/** Fills in a route's path, and gives the other parameters as the query string. */
export function toUrl(pattern: string, params: Params): string {
  const unused = new Map(Object.entries(params));
  const path = pattern.replace(/[:*](\w+)/g, (_, name: string) => {
    const segments = unused.get(name) ?? [];
    unused.delete(name);
    return segments.map(toSegment).join('/');
  });
  const query = [...unused].flatMap(([name, values]) =>
    values.map((value) => `${name}=${escaped(value)}`),
  );
  return query.length > 0 ? `${path}?${query.join('&')}` : path;
}

function toSegment(text: string): string {
  // URL parsers resolve these, escaped or not, which would send the request to another route.
  if (/^\.{0,2}$/.test(text))
    throw new ProtocolError(`${quote(text)} cannot be part of a URL path. Choose another name.`);
  return escaped(text).replaceAll('%3A', ':');
}

export function escaped(text: string): string {
  try {
    return encodeURIComponent(text);
  } catch {
    throw new ProtocolError(
      `${quote(text)} holds half of a Unicode character. Give well-formed text.`,
    );
  }
}
