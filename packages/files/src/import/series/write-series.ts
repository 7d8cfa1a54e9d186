import { failedAsWhole, ImportError, messageOf } from '../import-error.js';
import { labelOf } from '../names.js';
import type { ImportTarget, Written } from '../target.js';
import type { SeriesPlan } from './plan-series.js';

/** Writes all curves in one batch, or one by one to a server that has no batches. */
export async function writeSeries(
  target: ImportTarget,
  plan: SeriesPlan,
  onCurve: (label: string) => void,
): Promise<readonly Written[]> {
  const entries = plan.curves.map(({ curve, column, series }) => ({
    provider: curve.providerName,
    name: curve.marketDataName,
    series,
    version: column.version,
  }));
  try {
    return (await target.registry.insertBatch(entries, { version: plan.request.version })).series;
  } catch (error) {
    if (!target.isApiError(error)) throw error;
    if (error.code === 'UNSUPPORTED') return writeOneByOne(target, plan, onCurve);
    throw failedAsWhole(error, target);
  }
}

/** Each request is its own transaction, so a failure says what was kept. */
async function writeOneByOne(
  { registry, transformIdFor }: ImportTarget,
  { curves, request: { version } }: SeriesPlan,
  onCurve: (label: string) => void,
): Promise<Written[]> {
  const written: Written[] = [];
  const kept: string[] = [];
  const ids = new Map<string, number>();
  for (const { curve, column, series } of curves) {
    const label = `${labelOf(curve)}${column.version ? ` in the version ${column.version}` : ''}`;
    onCurve(labelOf(curve));
    let id = curve.marketDataId ?? ids.get(curve.marketDataName);
    try {
      if (id === undefined) {
        const transformId = await transformIdFor(series);
        id = (await registry.registerMarketData({ ...curve, transformId })).marketDataId;
      }
      const { providerName: provider, marketDataName: name } = curve;
      await registry.writeSeries({ provider, name }, series, {
        version: column.version ?? version,
      });
    } catch (error) {
      const state = [
        `This server takes no batches, and the import stopped at ${label}`,
        id === undefined ? '.' : ', which is registered and may hold some of the values.',
        kept.length > 0 ? ` Written in full: ${kept.join(', ')}.` : ' No other curve was written.',
      ].join('');
      throw new ImportError(`${messageOf(error)} ${state} It is safe to repeat.`, {
        cause: error,
      });
    }
    written.push({ id });
    ids.set(curve.marketDataName, id);
    kept.push(label);
  }
  return written;
}
