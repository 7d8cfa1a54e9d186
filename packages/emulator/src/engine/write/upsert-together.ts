import type { MarketDataInput, Upsert } from '@wellhead/protocol';
import { Refusal } from '../refusal.js';
import { findCurve, namesOf } from '../registry/curve.js';
import { register } from '../registry/register.js';
import { type Tenant, withinTransaction } from '../tenant.js';
import { upsert } from './upsert.js';

/** Registers the curves that are new and makes every write, in one transaction. */
export function upsertTogether(
  tenant: Tenant,
  curves: readonly MarketDataInput[],
  upserts: readonly Upsert[],
): Promise<{ ids: number[] }> {
  return tenant.write(async (writing) => {
    const within = withinTransaction(tenant, writing);
    const ids: number[] = [];
    for (const input of curves) {
      const curve = (await findCurve(writing, namesOf(input))) ?? (await register(within, input));
      ids.push(curve.marketDataId);
    }
    for (const write of upserts) {
      // A client takes a 404 to mean that the server lacks this route.
      if (!(await findCurve(writing, write.id)))
        throw new Refusal(
          'invalid',
          `${write.id.provider}/${write.id.name} is not registered. List it in Curves.`,
        );
      await upsert(within, write);
    }
    return { ids };
  });
}
