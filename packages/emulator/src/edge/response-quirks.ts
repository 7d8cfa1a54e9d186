import { isRecord } from '@wellhead/protocol';
import { senderOf } from './sender.js';

const ENTITY_ROUTES = /\/marketdata\/(entity|searchfacet|operations)/i;

/**
 * Python cannot read an entity that is derived by an SQL transform, and one such entity would spoil
 * a whole search. It is shown the entity without that configuration.
 */
export async function suitToSender(
  response: Response,
  request: Request,
  pattern: string,
): Promise<Response> {
  if (senderOf(request) !== 'python' || response.status !== 200 || !ENTITY_ROUTES.test(pattern))
    return response;
  const body = JSON.stringify(await response.json(), (key, value: unknown) =>
    key === 'DerivedCfg' && isRecord(value) && value.DerivedAlgorithm === 'Transform'
      ? undefined
      : value,
  );
  return new Response(body, { headers: response.headers });
}
