import type { DerivedCfg, MarketDataInput } from '@wellhead/protocol';
import type { Snapshot } from '../../store/store.js';
import { Refusal } from '../refusal.js';
import { type Curve, findCurve, labelOf } from './curve.js';
import { checkSources } from './derivation.js';
import { findTimeTransform } from './find-transform.js';

type Entry = Omit<Curve, 'marketDataId' | 'eTag'>;

/** The fields of a registration, with defaults filled in. */
export function entryOf(input: MarketDataInput): Entry {
  const { providerName, marketDataName, derivedCfg } = input;
  return {
    ...input,
    aggregationRule: input.aggregationRule ?? 'Undefined',
    tags: input.tags ?? {},
    path: input.path ?? `/marketdata/system/${pathPart(providerName)}/${pathPart(marketDataName)}`,
    derivedCfg: derivedCfg && withVersion(derivedCfg),
  };
}

export function withVersion(cfg: DerivedCfg): DerivedCfg {
  return { ...cfg, version: cfg.version ?? 1 };
}

export async function checkNamesFree(snapshot: Snapshot, curve: Curve): Promise<void> {
  const names = { provider: curve.providerName, name: curve.marketDataName };
  const taken = await findCurve(snapshot, names);
  if (taken && taken.marketDataId !== curve.marketDataId)
    throw new Refusal(
      'conflict',
      `${labelOf(taken)} is already registered. Use that curve, or choose another name.`,
    );
}

/** Checks the transform and the sources that a saved curve names. */
export async function checkReferences(snapshot: Snapshot, curve: Curve): Promise<void> {
  const { transformId } = curve;
  if (transformId !== undefined && !(await findTimeTransform(snapshot, transformId)))
    throw new Refusal(
      'invalid',
      `There is no time transform ${transformId}. Register it first, or leave out the transformId.`,
    );
  await checkSources(snapshot, curve);
}

function pathPart(name: string): string {
  return name.replaceAll('/', '\\/');
}
