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
