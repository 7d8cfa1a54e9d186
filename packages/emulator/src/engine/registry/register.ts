import type { MarketData, MarketDataInput } from '@wellhead/protocol';
import type { Tenant } from '../tenant.js';
import { type Curve, saveCurve } from './curve.js';
import { describeCurve } from './describe-curve.js';
import { nextETag } from './e-tag.js';
import { checkNamesFree, checkReferences, entryOf } from './entry.js';

const ID_BASE = 100_000_000;

export function register(tenant: Tenant, input: MarketDataInput): Promise<MarketData> {
  return tenant.write(async (writing) => {
    const now = new Date(tenant.now()).toISOString();
    const curve: Curve = {
      ...entryOf(input),
      marketDataId: ID_BASE + (await writing.nextNumber('curve')),
      eTag: await nextETag(writing),
      created: now,
      lastUpdated: now,
    };
    await checkNamesFree(writing, curve);
    await saveCurve(writing, curve);
    await checkReferences(writing, curve);
    return describeCurve(writing, curve);
  });
}
