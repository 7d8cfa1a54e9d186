import { Refusal } from '../engine/refusal.js';

const OPEN_ACCESS = 'Every caller that it lets in may read and write everything.';

const UNSUPPORTED: Readonly<Record<string, string>> = {
  acl: `The emulator has no access control lists. ${OPEN_ACCESS}`,
  group: `The emulator has no groups. ${OPEN_ACCESS}`,
  'user/principals': `The emulator has no users or principals. ${OPEN_ACCESS}`,
  apikey: 'The emulator does not manage API keys. Give it the keys to accept when you start it.',
  'utils/derivedtransform':
    'The emulator cannot validate or run SQL transforms. Derive the series with Sum or Coalesce, or compute it yourself.',
};

/** Answers 501 for the parts of the service that the emulator leaves out, whatever the method. */
export function refuseUnsupported(routingPath: string): void {
  for (const [route, message] of Object.entries(UNSUPPORTED))
    if (`${routingPath}/`.startsWith(`/v2.1/${route}/`)) throw new Refusal('unsupported', message);
}
