import { createClient, type FullClient, isApiError, type Warning } from '@wellhead/sdk';

export interface Connection {
  readonly baseUrl: string;
  readonly apiKey: string;
}

/** The base URL of a tenant. Null for a name such as `..`, which a browser reads as another path. */
export function baseUrlOf(tenant: string): string | null {
  if (/(^|\/)\.\.?(\/|$)/.test(tenant)) return null;
  return new URL(tenant ? `./${encodeURIComponent(tenant)}/` : './', location.href).href;
}

export function connect(
  { baseUrl, apiKey }: Connection,
  onWarning?: (warning: Warning) => void,
): FullClient {
  // Someone is watching, so a failure shows at once, with a button to try again.
  return createClient({ baseUrl, apiKey: apiKey || undefined, onWarning, retry: { attempts: 1 } });
}

export function needsKey(error: unknown): boolean {
  return isApiError(error) && error.code === 'FORBIDDEN';
}

export function messageOf(error: unknown): string {
  // The SDK's own advice is about its options, which the page's user cannot set.
  if (isApiError(error) && error.code === 'TIMEOUT')
    return 'The server did not answer in time. Check that it is running.';
  return error instanceof Error ? error.message : String(error);
}
