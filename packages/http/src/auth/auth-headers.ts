import { ValidationError } from '../errors/api-error.js';
import type { Secrets } from './redact.js';

/** The authentication headers for one attempt, and the secrets to keep out of its errors. */
export interface AuthHeaders {
  readonly headers: Readonly<Record<string, string>>;
  readonly secrets: Secrets;
}

/** Gives the headers for an attempt. After a 401, `refused` holds the headers that were sent. */
export type Credentials = (refused?: AuthHeaders) => Promise<AuthHeaders>;

export function bearer(token: string): AuthHeaders {
  return { headers: { Authorization: `Bearer ${token}` }, secrets: { token } };
}

/** Trims a key or token, and checks that it is valid in a header. The errors never quote it. */
export function toSecret(given: unknown, name: string): string {
  // A key read from a file usually ends in a line break.
  const secret = typeof given === 'string' ? given.trim() : '';
  if (secret === '')
    throw new ValidationError(`${name} is empty or not text. Check where it comes from.`);
  if (!/[^ -~]/.test(secret)) return secret;
  throw new ValidationError(
    `${name} holds a line break or another character that a header cannot carry. Copy it again.`,
  );
}
