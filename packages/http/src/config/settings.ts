import { isRecord, quote } from '@wellhead/protocol';
import { toSecret } from '../auth/auth-headers.js';
import { ValidationError } from '../errors/api-error.js';
import { logWarning } from '../warnings/warning.js';
import type { CircuitBreakerOptions, ClientConfig, OAuthOptions, RetryOptions } from './options.js';

type Defaulted = 'timeoutMs' | 'concurrency' | 'onWarning' | 'now';

/** Checked options with their defaults. `baseUrl` ends in a slash. */
export interface Settings
  extends Omit<ClientConfig, Defaulted>,
    Required<Pick<ClientConfig, Defaulted>> {
  readonly retry: Required<RetryOptions>;
  readonly circuitBreaker: Required<CircuitBreakerOptions> | false;
}

// `setTimeout` fires at once if its delay is larger than this.
const LARGEST_NUMBER = 2 ** 31 - 1;
const EXAMPLE_URL = 'http://127.0.0.1:4750/';

const FUNCTIONS = [
  'token',
  'fetch',
  'now',
  'onRequest',
  'onResponse',
  'onRetry',
  'onProgress',
] as const;
const OTHERS = [
  'baseUrl',
  'apiKey',
  'oauth',
  'timeoutMs',
  'retry',
  'concurrency',
  'circuitBreaker',
  'axios',
  'onWarning',
];

/** What axios and the official SDKs call our options. */
const OTHER_SPELLINGS = new Map([
  ['baseURL', 'baseUrl'],
  ['key', 'apiKey'],
  ['apikey', 'apiKey'],
  ['timeout', 'timeoutMs'],
]);

export function toSettings(options: ClientConfig): Settings {
  if (!isRecord(options as unknown))
    throw new ValidationError(`Give the options as an object: { baseUrl: '${EXAMPLE_URL}' }.`);
  checkNames('', options, [...OTHERS, ...FUNCTIONS]);
  for (const name of FUNCTIONS)
    if (options[name] !== undefined && typeof options[name] !== 'function')
      // A `token` that is not a function is most likely the secret itself, so it is not quoted.
      throw new ValidationError(
        `${name} is ${name === 'token' ? 'not a function' : quote(options[name])}. Give a function.`,
      );
  const { onWarning = logWarning } = options;
  if (onWarning !== 'throw' && typeof onWarning !== 'function')
    throw new ValidationError(`onWarning is ${quote(onWarning)}. Give a function, or 'throw'.`);
  checkExclusive(options, ['apiKey', 'token', 'oauth']);
  checkExclusive(options, ['axios', 'fetch']);
  if (options.axios !== undefined && typeof options.axios?.request !== 'function')
    throw new ValidationError(`axios is ${quote(options.axios)}. Give one from axios.create().`);

  const { apiKey, oauth, retry = {}, circuitBreaker = {} } = options;
  return {
    ...options,
    baseUrl: toBaseUrl(options.baseUrl),
    apiKey: apiKey === undefined ? undefined : toSecret(apiKey, 'apiKey'),
    oauth: oauth === undefined ? undefined : toOAuth(oauth),
    timeoutMs: toNumber('timeoutMs', options.timeoutMs ?? 120_000),
    concurrency: toNumber('concurrency', options.concurrency ?? 6),
    retry: toNumbers('retry', retry, { attempts: 6, baseDelayMs: 100, maxDelayMs: 30_000 }),
    circuitBreaker:
      circuitBreaker !== false &&
      toNumbers('circuitBreaker', circuitBreaker, { failures: 5, openMs: 5000 }),
    onWarning,
    now: options.now ?? (() => Date.now()),
  };
}

/** Ignoring a misspelt option would drop a setting in silence. */
function checkNames(group: string, given: unknown, known: readonly string[]): void {
  if (!isRecord(given))
    throw new ValidationError(`${group} is not an object. Give one with: ${known.join(', ')}.`);
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || known.includes(name)) continue;
    const ours = !group && OTHER_SPELLINGS.get(name);
    const remedy = ours ? `Call it ${ours}.` : `Use: ${known.join(', ')}.`;
    throw new ValidationError(`There is no option ${group && `${group}.`}${name}. ${remedy}`);
  }
}

function checkExclusive(options: ClientConfig, names: readonly (keyof ClientConfig)[]): void {
  const given = names.filter((name) => options[name] !== undefined);
  if (given.length > 1) throw new ValidationError(`Give only one of ${given.join(' and ')}.`);
}

function toBaseUrl(given: unknown): string {
  const { origin, pathname } = toUrl('baseUrl', given);
  return origin + `${pathname}/`.replace(/\/+/g, '/');
}

function toUrl(name: string, given: unknown): URL {
  const text = given instanceof URL ? given.href : given;
  // A user name, query or fragment may hold a secret, so the message does not quote the address.
  if (typeof text === 'string' && /[?#]|^[^/]*(\/\/)?[^/]*@/.test(text))
    throw new ValidationError(
      `${name} has a user name, a query or a fragment. End it after the path, and give the key as apiKey.`,
    );
  const page = globalThis.document?.baseURI ?? globalThis.location?.href;
  const isPath = typeof text === 'string' && /^\.{0,2}\//.test(text);
  const address = isPath && URL.canParse(text, page) ? new URL(text, page).href : text;
  if (typeof address === 'string' && /^\s*https?:\/\//i.test(address) && URL.canParse(address))
    return new URL(address);
  throw new ValidationError(
    `${name} is ${quote(text)}. ${isPath ? 'A path needs a web page. ' : ''}Give an http or https address such as ${EXAMPLE_URL}.`,
  );
}

function toOAuth(oauth: OAuthOptions): OAuthOptions {
  checkNames('oauth', oauth, ['tokenUrl', 'clientId', 'clientSecret', 'audience', 'scope']);
  return {
    ...oauth,
    tokenUrl: toUrl('oauth.tokenUrl', oauth.tokenUrl).href,
    clientId: toSecret(oauth.clientId, 'oauth.clientId'),
    clientSecret: toSecret(oauth.clientSecret, 'oauth.clientSecret'),
  };
}

function toNumbers<Name extends string>(
  group: string,
  given: Partial<Record<Name, number>>,
  defaults: Record<Name, number>,
): Record<Name, number> {
  const names = Object.keys(defaults) as Name[];
  checkNames(group, given, names);
  const checked = { ...defaults };
  for (const name of names)
    checked[name] = toNumber(`${group}.${name}`, given[name] ?? defaults[name]);
  return checked;
}

function toNumber(name: string, given: unknown): number {
  const isTime = name.endsWith('Ms');
  const least = name.includes('Delay') ? 0 : 1;
  const isInRange = typeof given === 'number' && given >= least && given <= LARGEST_NUMBER;
  if (isInRange && (isTime || Number.isInteger(given))) return given;
  const kind = isTime ? 'number of milliseconds' : 'whole number';
  throw new ValidationError(
    `${name} is ${quote(given)}. Give a ${kind} from ${least} to ${LARGEST_NUMBER}.`,
  );
}
