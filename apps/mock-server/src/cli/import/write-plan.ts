import type { Client } from '../connect.js';
import { labelOf } from '../curves.js';
import { CommandError, messageOf } from '../errors.js';
import type { ImportPlan } from './plan.js';

/** Returns the curves' ids. Each request is its own transaction, so a failure says what was kept. */
export async function writePlan({ registry }: Client, plan: ImportPlan): Promise<number[]> {
  const ids: number[] = [];
  const kept: string[] = [];
  for (const { curve, series } of plan.curves) {
    let id = curve.marketDataId;
    try {
      id ??= (await registry.registerMarketData(curve)).marketDataId;
      const { providerName: provider, marketDataName: name } = curve;
      await registry.writeSeries({ provider, name }, series);
    } catch (error) {
      const state = [
        `The import stopped at ${labelOf(curve)}`,
        id === undefined ? '.' : ', which is registered and may hold some of the values.',
        kept.length > 0 ? ` Written in full: ${kept.join(', ')}.` : '',
      ].join('');
      throw new CommandError(`${messageOf(error)} ${state} It is safe to repeat.`, {
        cause: error,
      });
    }
    ids.push(id);
    kept.push(labelOf(curve));
  }
  return ids;
}
