import { BlockList, isIP, isIPv4 } from 'node:net';

/** For IPv6, where an address has many spellings and may hold an IPv4 one. */
const LOOPBACK = new BlockList();
LOOPBACK.addSubnet('127.0.0.0', 8);
LOOPBACK.addAddress('::1', 'ipv6');

/** Stands for every origin in a list of allowed ones. */
export const ANY_ORIGIN = '*';

/** Node's own check compiles a huge regular expression, which takes 5 ms of a start. */
export function isIPv6(host: string): boolean {
  return host.includes(':') && isIP(host) === 6;
}

export function withoutBrackets(host: string): string {
  return host.replace(/^\[(.*)\]$/, '$1');
}

/** Whether a name or an address, with no port, can only mean this machine. */
export function isLoopback(host: string): boolean {
  const bare = withoutBrackets(host);
  if (isIPv4(bare)) return bare.startsWith('127.');
  return /^localhost\.?$/i.test(bare) || (isIPv6(bare) && LOOPBACK.check(bare, 'ipv6'));
}

/** Browsers also keep every name under `localhost` on this machine. */
export function isLocalName(host: string): boolean {
  return isLoopback(host) || /\.localhost\.?$/i.test(host);
}

/** Parses an origin into the form that browsers send. Null unless it is `scheme://host[:port]`. */
export function parseOrigin(text: string): { origin: string; hostname: string } | null {
  if (!/^[a-z][a-z\d+.-]*:\/\/[^\s/\\?#@*,]+\/?$/i.test(text) || !URL.canParse(text)) return null;
  // URL's own `origin` is "null" for the schemes of extensions and desktop apps.
  const { protocol, host, hostname } = new URL(text);
  return { origin: `${protocol}//${host}`.toLowerCase(), hostname };
}
