import type { MarketDataInput, Upsert } from '@wellhead/protocol';
import { Refusal } from '../refusal.js';
import { type Curve, findCurve, labelOf, namesOf } from '../registry/curve.js';
import { register } from '../registry/register.js';
import { type Tenant, withinTransaction } from '../tenant.js';
import { upsert } from './upsert.js';

/** The fields of an entry that say what a written value means. */
const MEANING = ['type', 'originalGranularity', 'originalTimezone', 'unitOfMeasure'] as const;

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
      const existing = await findCurve(writing, namesOf(input));
      if (existing) requireSameMeaning(existing, input);
      ids.push((existing ?? (await register(within, input))).marketDataId);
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

/** Upserts convert nothing, so those meant for a new curve must not go into another of its name. */
function requireSameMeaning(existing: Curve, input: MarketDataInput): void {
  const field = MEANING.find((name) => existing[name] !== input[name]);
  if (field)
    throw new Refusal(
      'conflict',
      `${labelOf(existing)} is already registered, and its ${field} is ${existing[field] ?? 'none'}, not ${input[field] ?? 'none'}. Write in that curve's terms, or choose another name.`,
    );
}
