import { type Client, createClient, isApiError, type Warning } from '@wellhead/sdk';

export interface Connection {
  readonly baseUrl: string;
  readonly apiKey: string;
}

export function connect(
  { baseUrl, apiKey }: Connection,
  onWarning?: (warning: Warning) => void,
): Client {
  // Someone is watching, so a failure shows at once, with a button to try again.
  return createClient({ baseUrl, apiKey: apiKey || undefined, onWarning, retry: { attempts: 1 } });
}

export function needsKey(error: unknown): boolean {
  return isApiError(error) && error.code === 'FORBIDDEN';
}
