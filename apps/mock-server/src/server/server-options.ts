import { constants } from 'node:buffer';
import { inspect } from 'node:util';
import type { Fixture, Limits } from '@wellhead/emulator';
import type { DuckDbOptions } from '../duckdb/duckdb-evaluator.js';
import { ANY_ORIGIN, isIPv6, isLoopback, parseOrigin, withoutBrackets } from './addresses.js';
import { StartError } from './start-error.js';
import {
  HEADER_VALUE,
  readUpstream,
  type UpstreamOptions,
  type UpstreamSettings,
} from './upstream-options.js';

/** Options for {@link startServer}. Unlike `wellhead serve`, it reads no environment variables. */
export interface ServerOptions extends UpstreamOptions {
  /** The port to listen on. Default: 4750. Pass 0 to pick a free one. */
  readonly port?: number | undefined;
  /** The address to listen on. Default: `127.0.0.1`. Any but a loopback address needs an `apiKey`. */
  readonly host?: string | undefined;
  /** The path of a SQLite file (created if missing), or a `postgres://` URL. Default: `:memory:`. */
  readonly db?: string | undefined;
  /**
   * The key that requests must carry. Without one, every request is let in. Keys are compared in
   * constant time.
   */
  readonly apiKey?: string | undefined;
  /**
   * Whether to add the synthetic curves of the provider `Demo`. False by default.
   *
   * `Demo/forecast` is issued at 06:00 on 14, 15 and 16 January 2024. The error of
   * `Demo/wind-forecast` grows with the lead time. The forward markets quote the next six months,
   * seven quarters, four seasons and three years on working days, at prices that agree to within
   * their rounding. The GME offers come from the units `UP_DEMO_GAS`, `UP_DEMO_WIND` and
   * `UC_DEMO_CITY`.
   */
  readonly demo?: boolean | undefined;
  /** Curves to seed into the tenant `default` before the first request is answered, and after the demo's. */
  readonly seed?: Fixture | undefined;
  /** Whether to refuse what hosted Artesian does not document. False by default. */
  readonly strict?: boolean | undefined;
  /**
   * Web origins that may call the server, besides local ones. `*` allows all. An origin matches by
   * scheme, host and port. Local means `localhost`, a name under `.localhost`, `127.0.0.0/8` or
   * `[::1]`, on any port.
   *
   * - A request with no `Origin`, as from Node, Python or curl, is served.
   * - A local or allowed `Origin` is served with CORS headers. Preflights need no key.
   * - Any other `Origin`, `null` included, gets 403 and writes nothing. Its `GET` and `HEAD` are
   *   served with no CORS headers, so the page cannot read them.
   * - On loopback, a `Host` that is neither local nor that of an allowed origin gets 403. Beyond
   *   loopback the key stands in for this check, and the server's own origin is allowed too.
   */
  readonly allowOrigin?: readonly string[] | undefined;
  /**
   * The most rows in one response, 20 million by default. A larger query gets 400 before any row is
   * made. With `fillerK=NoFill`, every period from the first stored value to the last counts.
   */
  readonly maxRows?: number | undefined;
  /**
   * The most bytes in one request body, after decompression. 64 MiB by default. A body may have to
   * be parsed as one string, so Node caps this just under 512 MiB.
   *
   * Parsed bodies also share 60% of what Node's heap limit has above 128 MiB, and at least 16 MiB.
   * On Node 20 with `--max-old-space-size=384` that is 182 MiB, or about 1.5 million rows.
   */
  readonly maxBody?: number | undefined;
  /** The most rows that one run of a SQL transform reads or gives, 5 million by default. */
  readonly maxSqlRows?: number | undefined;
  /** The most milliseconds for one run of a SQL transform, 10,000 by default. */
  readonly maxSqlMs?: number | undefined;
  /** The most bytes of memory for one run of a SQL transform. 512 MiB by default. */
  readonly maxSqlMemory?: number | undefined;
}

/** The options with their defaults. `host` has no brackets, and origins are in lower case. */
export interface Settings
  extends Required<
    Omit<ServerOptions, 'apiKey' | 'seed' | `max${string}` | keyof UpstreamOptions>
  > {
  readonly apiKey: string | undefined;
  readonly seed: Fixture | undefined;
  readonly limits: Partial<Limits>;
  readonly sqlLimits: DuckDbOptions;
  readonly upstream: UpstreamSettings | undefined;
}

const OPTION_NAMES: readonly (keyof ServerOptions)[] = [
  'port',
  'host',
  'db',
  'apiKey',
  'demo',
  'seed',
  'strict',
  'allowOrigin',
  'maxRows',
  'maxBody',
  'maxSqlRows',
  'maxSqlMs',
  'maxSqlMemory',
  'upstream',
  'upstreamApiKey',
  'upstreamRefresh',
];
const MAX_PORT = 65_535;

export function resolveOptions(options: ServerOptions): Settings {
  if (typeof options !== 'object' || options === null) {
    throw invalid('options', options, 'an object, such as { port: 4750 }');
  }
  // A misspelt `db` would lose the data at exit, and a misspelt `apiKey` would let everyone in.
  const unknown = Object.keys(options).find((key) => !OPTION_NAMES.some((name) => name === key));
  if (unknown !== undefined) throw invalid('option', unknown, `only ${OPTION_NAMES.join(', ')}`);
  const {
    port = 4750,
    host = '127.0.0.1',
    db = ':memory:',
    apiKey,
    demo = false,
    seed,
    strict = false,
    allowOrigin = [],
  } = options;
  if (!Number.isInteger(port) || port < 0 || port > MAX_PORT) {
    throw invalid('port', port, `a whole number up to ${MAX_PORT}, or 0 for any free port`);
  }
  if (typeof host !== 'string' || !isHost(withoutBrackets(host))) {
    throw invalid('host', host, 'a name or an address with no port, such as 127.0.0.1');
  }
  if (typeof demo !== 'boolean') throw invalid('demo', demo, 'true or false');
  if (seed !== undefined && (typeof seed !== 'object' || seed === null))
    throw invalid(
      'seed',
      seed,
      'a curve or a list of curves, such as the content of a JSON fixture',
    );
  if (typeof strict !== 'boolean') throw invalid('strict', strict, 'true or false');
  if (apiKey !== undefined && (typeof apiKey !== 'string' || !HEADER_VALUE.test(apiKey))) {
    throw new StartError(
      'INVALID_OPTION',
      'Invalid API key. Give printable ASCII text with no space at either end, or leave it out.',
    );
  }
  if (apiKey === undefined && !isLoopback(host)) {
    throw new StartError(
      'API_KEY_REQUIRED',
      `Other machines could reach a server on ${host}. Set an API key, or listen on 127.0.0.1.`,
    );
  }
  return {
    port,
    host: withoutBrackets(host),
    db,
    apiKey,
    demo,
    seed,
    strict,
    allowOrigin: readOrigins(allowOrigin),
    limits: readLimits(options),
    upstream: readUpstream(options, { port, demo }),
    sqlLimits: { timeoutMs: options.maxSqlMs, memoryBytes: options.maxSqlMemory },
  };
}

function isHost(host: string): boolean {
  return isIPv6(host) || /^[\w.-]+$/.test(host);
}

function readOrigins(origins: readonly string[]): string[] {
  if (!Array.isArray(origins))
    throw invalid('allowOrigin', origins, "a list, such as ['https://app.example.com']");
  return origins.map((text: unknown) => {
    if (text === ANY_ORIGIN) return text;
    const parsed = typeof text === 'string' && parseOrigin(text);
    if (parsed) return parsed.origin;
    throw invalid(
      'origin',
      text,
      'a scheme and a host with no path, such as https://app.example.com',
    );
  });
}

function readLimits(options: ServerOptions): Partial<Limits> {
  const { maxRows, maxBody, maxSqlRows, maxSqlMs, maxSqlMemory } = options;
  for (const [name, limit] of Object.entries({
    maxRows,
    maxBody,
    maxSqlRows,
    maxSqlMs,
    maxSqlMemory,
  }))
    if (limit !== undefined && !(Number.isSafeInteger(limit) && limit >= 1))
      throw invalid(name, limit, 'a whole number of 1 or more');
  return {
    ...(maxRows && { responseRows: maxRows }),
    ...(maxSqlRows && { sqlRows: maxSqlRows }),
    // A body is parsed as one string, so it cannot exceed Node's longest string.
    ...(maxBody && { bodyBytes: Math.min(maxBody, constants.MAX_STRING_LENGTH) }),
  };
}

function invalid(option: string, value: unknown, wanted: string): StartError {
  const shown = inspect(value, { depth: 0, breakLength: Number.POSITIVE_INFINITY });
  return new StartError('INVALID_OPTION', `Invalid ${option}: ${shown}. Give ${wanted}.`);
}
