import type { Settings } from '../config/settings.js';
import type { Transport } from '../transport/transport.js';
import { type AuthHeaders, bearer, type Credentials, toSecret } from './auth-headers.js';
import { oauthCredentials } from './oauth.js';

/** The headers themselves if they never change, so that no attempt has to wait for them. */
export function credentialsOf(settings: Settings, transport: Transport): Credentials | AuthHeaders {
  const { apiKey, token, oauth, now } = settings;
  if (token) {
    return async (refused) =>
      bearer(toSecret(await token({ refresh: refused !== undefined }), 'What token() gave'));
  }
  if (oauth) return oauthCredentials(oauth, transport, now);
  return apiKey
    ? { headers: { 'X-Api-Key': apiKey }, secrets: { 'API key': apiKey } }
    : { headers: {}, secrets: {} };
}
