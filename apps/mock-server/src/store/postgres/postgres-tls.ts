import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { ConnectionOptions } from 'node:tls';
import { StoreError } from '../store-error.js';

/** One way to connect: TLS with these options, or `false` for no encryption. */
export type Encryption = ConnectionOptions | false;

/** The parameters of an address that are read here. node-postgres gives them other meanings. */
export const TLS_PARAMETERS = [
  'ssl',
  'sslmode',
  'sslrootcert',
  'sslcert',
  'sslkey',
  'sslnegotiation',
  'uselibpqcompat',
];

/** `no-verify` is node-postgres's own. */
const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full', 'no-verify'];
const MODE_BY_SSL_PARAMETER = new Map([
  ['', 'disable'],
  ['0', 'disable'],
  ['false', 'disable'],
  ['no-verify', 'no-verify'],
]);

/** The ways to connect that psql would try for these parameters, in order. */
export function encryptionsOf(parameters: URLSearchParams): Encryption[] {
  const mode = modeOf(parameters);
  if (mode === 'disable') return [false];
  // An address that names a root certificate is never used unverified.
  const mayBePlain = ['allow', 'prefer'].includes(mode) && !parameters.get('sslrootcert');
  if (!mayBePlain) return tlsOptionsOf(mode, parameters);
  try {
    const tls = tlsOptionsOf(mode, parameters);
    return mode === 'allow' ? [false, ...tls] : [...tls, false];
  } catch (error) {
    if (namesFile(parameters) || settingOf('sslrootcert', parameters) === 'system') throw error;
    // As in psql, a file from the environment that is unusable rules out only TLS.
    return [false];
  }
}

function tlsOptionsOf(mode: string, parameters: URLSearchParams): ConnectionOptions[] {
  const rootPath = settingOf('sslrootcert', parameters);
  const client = {
    cert: readPem('sslcert', settingOf('sslcert', parameters), parameters),
    key: readPem('sslkey', settingOf('sslkey', parameters), parameters),
  };
  const unverified = { ...client, rejectUnauthorized: false };
  if (mode === 'no-verify') return [unverified];
  const byNodeRoots = { ...client, rejectUnauthorized: true };
  if (rootPath === 'system') {
    if (mode === 'verify-full') return [byNodeRoots];
    throw badSetting(
      `sslmode=${mode} is too weak for sslrootcert=system. Use sslmode=verify-full.`,
    );
  }

  const ca = readPem('sslrootcert', rootPath ?? defaultRootPath(), parameters);
  const anyHost = mode === 'verify-full' ? {} : { checkServerIdentity: () => undefined };
  const byRootFile = ca === undefined ? undefined : { ...byNodeRoots, ca, ...anyHost };
  if (mode.startsWith('verify-')) {
    if (!byRootFile) return [byNodeRoots];
    // A root.crt that was put there for another server does not rule out the public authorities.
    return rootPath ? [byRootFile] : [byRootFile, byNodeRoots];
  }
  return [byRootFile ?? unverified];
}

function settingOf(name: string, parameters: URLSearchParams): string | undefined {
  return parameters.get(name) || process.env[`PG${name.toUpperCase()}`] || undefined;
}

function namesFile(parameters: URLSearchParams): boolean {
  return ['sslrootcert', 'sslcert', 'sslkey'].some((name) => parameters.get(name));
}

function modeOf(parameters: URLSearchParams): string {
  const fallback = settingOf('sslrootcert', parameters) === 'system' ? 'verify-full' : 'prefer';
  const mode =
    parameters.get('sslmode') || impliedMode(parameters) || process.env.PGSSLMODE || fallback;
  if (MODES.includes(mode)) return mode;
  throw badSetting(
    `The sslmode ${JSON.stringify(mode)} is unknown. Use one of ${MODES.join(', ')}.`,
  );
}

/** What node-postgres makes of an address that has TLS parameters but no `sslmode`. */
function impliedMode(parameters: URLSearchParams): string | undefined {
  if (namesFile(parameters)) return 'verify-full';
  const ssl = parameters.get('ssl');
  if (ssl !== null) return MODE_BY_SSL_PARAMETER.get(ssl) ?? 'verify-full';
  return parameters.get('sslnegotiation') === 'direct' ? 'verify-full' : undefined;
}

function defaultRootPath(): string {
  return process.platform === 'win32'
    ? join(process.env.APPDATA ?? homedir(), 'postgresql', 'root.crt')
    : join(homedir(), '.postgresql', 'root.crt');
}

/** A missing file is an error only if the address itself names it. */
function readPem(
  name: string,
  path: string | undefined,
  parameters: URLSearchParams,
): string | undefined {
  if (!path || !(parameters.get(name) || existsSync(path))) return undefined;
  const file = `The ${name} file ${JSON.stringify(path)}`;
  let text: string;
  try {
    text = readFileSync(path, 'utf8');
  } catch {
    throw badSetting(`${file} cannot be read. Check its path and its permissions.`);
  }
  // Given an empty list of roots, Node would trust its own.
  if (text.includes('-----BEGIN ')) return text;
  throw badSetting(`${file} holds no certificate or key. Give a file in PEM format.`);
}

function badSetting(message: string): StoreError {
  return new StoreError('STORE_BAD_ADDRESS', message);
}
