import type { MarketData, MarketDataInput } from '@wellhead/protocol';
import type { Transaction } from '../../store/store.js';
import { Refusal } from '../refusal.js';
import type { Tenant } from '../tenant.js';
import { getCurve, labelOf } from './curve.js';
import { describeCurve } from './describe-curve.js';
import { register } from './register.js';

// `register` gives a curve the id ID_BASE + the next number of the counter `curve`.
const ID_BASE = 100_000_000;

/** Registers a curve under `id`, unless it is there already. */
export function registerWithId(
  tenant: Tenant,
  id: number,
  input: MarketDataInput,
): Promise<MarketData> {
  return tenant.write(async (writing) => {
    const holder = await getCurve(writing, id);
    if (!holder) {
      const numbered = numberingCurves(writing, async () => id - ID_BASE);
      return register(within(tenant, numbered), input);
    }
    if (
      holder.providerName === input.providerName &&
      holder.marketDataName === input.marketDataName
    )
      return describeCurve(writing, holder);
    throw new Refusal(
      'conflict',
      `${input.providerName}/${input.marketDataName} cannot have the id ${id}, which ${labelOf(holder)} holds. Delete that curve, or use another tenant.`,
    );
  });
}

/** A tenant whose registrations pass over the ids that `registerWithId` has given out. */
export function skipHeldIds(tenant: Tenant): Tenant {
  const nextFree = async (writing: Transaction): Promise<number> => {
    let number = await writing.nextNumber('curve');
    while (await getCurve(writing, ID_BASE + number)) number = await writing.nextNumber('curve');
    return number;
  };
  return {
    ...tenant,
    write: (work) =>
      tenant.write((writing) => work(numberingCurves(writing, () => nextFree(writing)))),
  };
}

/** A tenant whose reads and writes all join one open transaction. */
export function within(tenant: Tenant, writing: Transaction): Tenant {
  return { ...tenant, read: (work) => work(writing), write: (work) => work(writing) };
}

function numberingCurves(writing: Transaction, next: () => Promise<number>): Transaction {
  const nextNumber = (counter: string): Promise<number> =>
    counter === 'curve' ? next() : writing.nextNumber(counter);
  return new Proxy(writing, {
    get: (target, key) => {
      const member: unknown = key === 'nextNumber' ? nextNumber : Reflect.get(target, key);
      return typeof member === 'function' ? member.bind(target) : member;
    },
  });
}
