import * as z from 'zod/mini';
import { crossChecked, type Schema } from '../codec/schema.js';
import { listOf, numberedEnum, positiveInteger } from '../codec/values.js';
import { named } from '../codec/wire-form.js';
import { wireObject } from '../codec/wire-object.js';
import { DerivedAlgorithm, type MarketDataType } from '../enums.js';

/** What a curve is computed from. */
export interface DerivedCfg {
  readonly derivedAlgorithm: DerivedAlgorithm;
  /** The sources' ids, which `Coalesce` tries in order. `MUV` has none. */
  readonly orderedReferencedMarketDataIds?: readonly number[];
  /** The SQL of a `Transform`. */
  readonly transform?: string;
  /** The version of the configuration's format. 1 by default. */
  readonly version?: number;
}

export const derivedCfg: Schema<DerivedCfg> = named(
  'DerivedCfg',
  wireObject<DerivedCfg>({
    derivedAlgorithm: numberedEnum('DerivedAlgorithm', Object.values(DerivedAlgorithm)),
    version: z.optional(z.int()),
    orderedReferencedMarketDataIds: z.optional(listOf(positiveInteger)),
    transform: z.optional(z.string()),
  }),
);

export const derivedCfgInput: Schema<DerivedCfg> = crossChecked(derivedCfg, (cfg) => {
  const { derivedAlgorithm: algorithm, orderedReferencedMarketDataIds: ids, transform } = cfg;
  if (!Object.hasOwn(DerivedAlgorithm, algorithm)) return undefined;
  const hasSources = ids !== undefined && ids?.length !== 0;
  if (algorithm === 'MUV' && hasSources)
    return "MUV reads the curve's own versions. Leave out orderedReferencedMarketDataIds.";
  if (algorithm !== 'MUV' && !hasSources)
    return `${algorithm} needs sources. Give their ids as orderedReferencedMarketDataIds.`;
  if (algorithm === 'Transform')
    return String(transform ?? '').trim()
      ? undefined
      : 'Transform needs SQL. Give it as transform.';
  return transform ? `${algorithm} runs no SQL. Leave out transform.` : undefined;
});

const CURVE_TYPES: Readonly<Record<DerivedAlgorithm, readonly MarketDataType[]>> = {
  MUV: ['VersionedTimeSerie'],
  Sum: ['ActualTimeSerie'],
  Coalesce: ['ActualTimeSerie'],
  Transform: ['ActualTimeSerie', 'VersionedTimeSerie'],
};

export function findAlgorithmFault(type: MarketDataType, cfg: DerivedCfg): string | undefined {
  const { derivedAlgorithm: algorithm } = cfg;
  if (!Object.hasOwn(CURVE_TYPES, algorithm) || CURVE_TYPES[algorithm].includes(type))
    return undefined;
  return `A curve of the type ${type} cannot be derived by ${algorithm}. Give the type ${CURVE_TYPES[algorithm].join(' or ')}.`;
}

/**
 * An error message if `next` would change a curve's algorithm, or the curve is not derived.
 * @internal
 */
export function findDerivedUpdateFault(
  curve: { readonly marketDataId: number; readonly derivedCfg?: DerivedCfg },
  next: DerivedCfg,
): string | undefined {
  const algorithm = curve.derivedCfg?.derivedAlgorithm;
  if (algorithm === next.derivedAlgorithm) return undefined;
  return algorithm
    ? `The curve ${curve.marketDataId} is derived by ${algorithm}, which cannot change to ${next.derivedAlgorithm}. Keep ${algorithm}, or register another curve.`
    : `The curve ${curve.marketDataId} is not derived, so it has no configuration to update. Register a curve with a derivedCfg.`;
}
