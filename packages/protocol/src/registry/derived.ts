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
  /**
   * The SQL of a `Transform`: one DuckDB `SELECT` that reads its one source as `$table`, and gives
   * `Time` and `Value`. Other columns are ignored, and a `TIMESTAMPTZ` is read in UTC.
   *
   * - The source's overrides apply, unless the query skips them.
   * - A versioned curve needs a versioned source, and has its versions. An actual curve takes each
   *   value from the newest version whose result has one.
   * - A curve with its source's granularity also has its source's gas days, unless it has a time
   *   transform of its own.
   * - If source values have a `coverage` below 1, a row at such a time keeps it. The SQL then runs
   *   again with `NULL` in their place, and each row that changes gets the lowest of them.
   * - It fails if the source is deleted, or if a value is not finite. In DuckDB `1 / 0` is
   *   infinite, so write `a / NULLIF(b, 0)`.
   */
  readonly transform?: string;
  /** The version of the configuration's format. 1 by default. */
  readonly version?: number;
}

export const derivedCfg: Schema<DerivedCfg> = named(
  'DerivedCfg',
  wireObject<DerivedCfg>(() => ({
    derivedAlgorithm: numberedEnum('DerivedAlgorithm', Object.values(DerivedAlgorithm)),
    version: z.optional(z.int()),
    orderedReferencedMarketDataIds: z.optional(listOf(positiveInteger)),
    transform: z.optional(z.string()),
  })),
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
