import { stepOf } from '@wellhead/series/calendar';
import { failedAsWhole, ImportError, messageOf } from '../import-error.js';
import { labelOf } from '../names.js';
import type { ImportTarget, QuoteUpsert, Written } from '../target.js';
import type { QuoteCurvePlan, QuotePlan } from './plan-quotes.js';

/** Writes all curves in one transaction, or one by one to a server that has none. */
export async function writeQuotes(target: ImportTarget, plan: QuotePlan): Promise<Written[]> {
  const added = plan.curves.filter(isNew);
  const ids = await target
    .upsertTogether(
      added.map(({ curve, quotes }) => ({ ...curve, unitOfMeasure: quotes.unit?.toJSON() })),
      plan.curves.filter(({ changed }) => changed > 0).map(upsertOf),
    )
    .catch((error: unknown) => {
      throw failedAsWhole(error, target);
    });
  if (!ids) return writeOneByOne(target, plan);
  return plan.curves.map((each) => ({
    id: each.curve.marketDataId ?? (ids[added.indexOf(each)] as number),
    changed: each.changed,
  }));
}

function isNew({ curve }: QuoteCurvePlan): boolean {
  return curve.marketDataId === undefined;
}

function upsertOf({ curve, quotes, payload }: QuoteCurvePlan): QuoteUpsert {
  return {
    id: { provider: curve.providerName, name: curve.marketDataName },
    timezone: stepOf(quotes.granularity) === null ? curve.originalTimezone : 'UTC',
    ...(quotes.type === 'bidask' ? { bidAsk: payload } : { marketAssessment: payload }),
  };
}

/**
 * Writes each curve in one request, which is stored whole or not at all. New curves go first, since
 * they can be removed again if a later request fails.
 */
async function writeOneByOne(
  { registry, isApiError }: ImportTarget,
  plan: QuotePlan,
): Promise<Written[]> {
  const ids = new Map(plan.curves.map((each) => [each, each.curve.marketDataId]));
  const kept: string[] = [];
  try {
    for (const each of plan.curves.toSorted((a, b) => Number(isNew(b)) - Number(isNew(a)))) {
      const { curve, changed } = each;
      if (isNew(each)) ids.set(each, (await registry.registerMarketData(curve)).marketDataId);
      if (changed === 0) continue;
      await registry.upsertData(upsertOf(each));
      if (!isNew(each)) kept.push(labelOf(curve));
    }
  } catch (error) {
    const left: string[] = [];
    for (const [each, id] of ids)
      if (isNew(each) && id !== undefined)
        await registry.deleteMarketData(id).catch(() => left.push(labelOf(each.curve)));
    const state = [
      kept.length > 0 && `Written in full: ${kept.join(', ')}.`,
      left.length > 0 && `Registered, and could not be removed again: ${left.join(', ')}.`,
      // The write may have arrived, and only its answer been lost.
      isApiError(error) && error.isTransient
        ? 'Each curve is stored whole or not at all, and the import is safe to repeat.'
        : `Nothing ${kept.length + left.length > 0 ? 'else ' : ''}was written.`,
    ];
    throw new ImportError([messageOf(error), ...state.filter(Boolean)].join(' '), {
      cause: error,
    });
  }
  return plan.curves.map((each) => ({ id: ids.get(each) as number, changed: each.changed }));
}
