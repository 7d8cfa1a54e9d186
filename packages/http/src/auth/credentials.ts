import { OnDemand } from '../on-demand.js';
import type { Settings } from '../settings.js';
import type { Transport } from '../transport.js';
import type { Secrets } from './redact.js';
import { toSecret } from './secret.js';

/** What one attempt shows to prove who is asking. */
export interface Proof {
  readonly headers: Readonly<Record<string, string>>;
  readonly secrets: Secrets;
}

/** Gives the proof for an attempt. `refused` is the one that the service has just answered with a 401. */
export type Credentials = (refused?: Proof) => Promise<Proof>;

/** Client credentials are of no use in a browser bundle. */
const OAUTH = /* @__PURE__ */ new OnDemand(() => import('./oauth.js'));

export function bearer(token: string): Proof {
  return { headers: { Authorization: `Bearer ${token}` }, secrets: { token } };
}

export function credentialsOf(settings: Settings, transport: Transport): Credentials {
  const { apiKey, token, oauth, now } = settings;
  if (token) {
    return async (refused) =>
      bearer(toSecret(await token({ refresh: refused !== undefined }), 'What token() gave'));
  }
  if (oauth) {
    let credentials: Credentials | undefined;
    return async (refused) => {
      const { oauthCredentials } = await OAUTH.load();
      credentials ??= oauthCredentials(oauth, transport, now);
      return credentials(refused);
    };
  }
  const proof: Proof = apiKey
    ? { headers: { 'X-Api-Key': apiKey }, secrets: { 'API key': apiKey } }
    : { headers: {}, secrets: {} };
  return async () => proof;
}
