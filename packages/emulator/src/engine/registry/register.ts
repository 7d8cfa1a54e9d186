import type { MarketDataInput } from '@wellhead/protocol';
import { Refusal } from '../refusal.js';
import type { Tenant } from '../tenant.js';
import { type Curve, findCurve, labelOf, saveCurve } from './curve.js';
import { nextETag } from './e-tag.js';

const ID_BASE = 100_000_000;

export function register(tenant: Tenant, input: MarketDataInput): Promise<Curve> {
  const { providerName: provider, marketDataName: name } = input;
  return tenant.write(async (writing) => {
    const taken = await findCurve(writing, { provider, name });
    if (taken)
      throw new Refusal(
        'conflict',
        `${labelOf(taken)} is already registered. Use that curve, or choose another name.`,
      );
    const now = new Date(tenant.now()).toISOString();
    const curve: Curve = {
      ...input,
      marketDataId: ID_BASE + (await writing.nextNumber('curve')),
      eTag: await nextETag(writing),
      aggregationRule: input.aggregationRule ?? 'Undefined',
      tags: input.tags ?? {},
      path: input.path ?? `/marketdata/system/${pathPart(provider)}/${pathPart(name)}`,
      created: now,
      lastUpdated: now,
    };
    await saveCurve(writing, curve);
    return curve;
  });
}

function pathPart(name: string): string {
  return name.replaceAll('/', '\\/');
}
