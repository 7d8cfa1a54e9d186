import { isRecord, quote } from '@wellhead/protocol';
import { ValidationError } from './api-error.js';
import { logWarning, type Warning } from './warning.js';

/** Where the service is, and how to talk to it. */
export interface ClientOptions {
  /** The service's address, with its tenant if it has one: `https://host/tenant/`. */
  readonly baseUrl: string;
  /** Sent as `X-Api-Key`. Leave it out for a server that asks for none. */
  readonly apiKey?: string;
  /** How long one request may take, body included. Two minutes by default. */
  readonly timeoutMs?: number;
  /** Hears of doubtful results; `console.warn` by default. If it throws, the call fails. */
  readonly onWarning?: (warning: Warning) => void;
  /** Takes the place of the network: `emulator.fetch` runs the client with no socket. */
  readonly fetch?: (request: Request) => Promise<Response>;
  /** The clock, in epoch milliseconds; `Date.now` by default. It dates writes and ages the cache. */
  readonly now?: () => number;
}

/** Checked options with their defaults. `baseUrl` ends in a slash. */
export type Settings = ClientOptions &
  Required<Pick<ClientOptions, 'timeoutMs' | 'onWarning' | 'now'>>;

const DEFAULT_TIMEOUT_MS = 120_000;
// Timers fire at once when asked to wait for longer.
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;
const EXAMPLE_URL = 'http://127.0.0.1:4750/';

/** What axios and the official SDKs call our options. Ignoring one would drop a setting. */
const OTHER_SPELLINGS: Readonly<Record<string, keyof ClientOptions>> = {
  baseURL: 'baseUrl',
  key: 'apiKey',
  apikey: 'apiKey',
  timeout: 'timeoutMs',
};

export function toSettings(options: ClientOptions): Settings {
  if (!isRecord(options as unknown))
    throw new ValidationError(`Give the options as an object: { baseUrl: '${EXAMPLE_URL}' }.`);
  for (const [spelling, name] of Object.entries(OTHER_SPELLINGS))
    if (spelling in options && options[name] === undefined)
      throw new ValidationError(`There is no option ${spelling}. Call it ${name}.`);
  for (const name of ['onWarning', 'fetch', 'now'] as const)
    if (options[name] !== undefined && typeof options[name] !== 'function')
      throw new ValidationError(`${name} is ${quote(options[name])}. Give a function.`);

  return {
    baseUrl: toBaseUrl(options.baseUrl),
    apiKey: toApiKey(options.apiKey),
    timeoutMs: toTimeout(options.timeoutMs ?? DEFAULT_TIMEOUT_MS),
    onWarning: options.onWarning ?? logWarning,
    fetch: options.fetch,
    now: options.now ?? (() => Date.now()),
  };
}

function toBaseUrl(given: unknown): string {
  const text = given instanceof URL ? given.href : given;
  // These parts are where secrets go, so the address is not quoted.
  if (typeof text === 'string' && /[?#]|^[^/]*(\/\/)?[^/]*@/.test(text))
    throw new ValidationError(
      'baseUrl has a user name, a query or a fragment. End it after the tenant, and give the key as apiKey.',
    );
  if (typeof text !== 'string' || !/^\s*https?:\/\//i.test(text) || !URL.canParse(text))
    throw new ValidationError(
      `baseUrl is ${quote(text)}. Give an http or https address such as ${EXAMPLE_URL}.`,
    );
  const { origin, pathname } = new URL(text);
  return origin + `${pathname}/`.replace(/\/+/g, '/');
}

function toApiKey(given: unknown): string | undefined {
  if (given === undefined) return undefined;
  // A key read from a file usually ends in a line break.
  const key = typeof given === 'string' ? given.trim() : '';
  if (key === '')
    throw new ValidationError('apiKey is empty or not text. Give the key, or leave it out.');
  if (/[^ -~]/.test(key))
    throw new ValidationError(
      'apiKey holds a line break or another character that a header cannot carry. Copy it again.',
    );
  return key;
}

function toTimeout(given: unknown): number {
  if (typeof given === 'number' && given >= 1 && given <= LONGEST_TIMEOUT_MS) return given;
  throw new ValidationError(
    `timeoutMs is ${quote(given)}. Give a number of milliseconds from 1 to ${LONGEST_TIMEOUT_MS}.`,
  );
}
