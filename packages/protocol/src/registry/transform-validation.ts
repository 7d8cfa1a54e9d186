import * as z from 'zod/mini';
import type { Schema } from '../codec/schema.js';
import { orElse, timeZone, versionTime } from '../codec/values.js';
import { wireObject } from '../codec/wire-object.js';
import { timePairs } from '../data/pairs.js';
import { numberOrNull } from '../data/payloads.js';
import type { UpsertRow } from '../data/upsert.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import type { MarketDataType } from '../enums.js';
import { curveType } from './market-data.js';

/** Sample rows for a SQL transform, or the rows that it gave. */
export interface TimeSerieData {
  /**
   * Dates for a daily or longer curve, and UTC times for a finer one. The emulator also takes times with an
   * offset: as dates if they all start a day in `timezone`, and otherwise in UTC.
   */
  readonly rows: readonly UpsertRow[];
  /** `ActualTimeSerie` or `VersionedTimeSerie`. The second gives `$table` a `Version` column. */
  readonly type: MarketDataType;
  /** The zone of the times. Default: UTC. */
  readonly timezone?: string;
  /** For a versioned series: a local time that names the version. */
  readonly version?: string;
}

/** A SQL transform, and the rows to try it on. */
export interface DerivedTransformQueryValidation {
  /** One DuckDB `SELECT` that reads `$table`, and gives `Time` and `Value`. */
  readonly transform: string;
  readonly data: TimeSerieData;
}

/** What a SQL transform made of the sample rows. */
export interface DerivedTransformQueryValidationResponse {
  readonly valid: boolean;
  /** Why the transform failed, if it did. */
  readonly error?: { readonly message?: string };
  /** The result, in order of time. It has no rows if the transform failed. */
  readonly data?: TimeSerieData;
}

const data: Schema<TimeSerieData> = wireObject<TimeSerieData>(() => ({
  rows: orElse(timePairs(numberOrNull), () => []),
  type: curveType,
  timezone: z.optional(timeZone),
  version: z.optional(versionTime),
}));

/** The route that tries a SQL transform on sample rows. */
export const derivedTransformQueryValidation: Endpoint<
  { body: DerivedTransformQueryValidation },
  DerivedTransformQueryValidationResponse
> = endpoint({
  method: 'POST',
  path: 'v2.1/utils/derivedTransform/queryValidation',
  access: 'read',
  body: wireObject<DerivedTransformQueryValidation>(() => ({ transform: z.string(), data })),
  response: wireObject<DerivedTransformQueryValidationResponse>(() => ({
    valid: z.boolean(),
    error: z.optional(
      wireObject<{ message?: string }>(() => ({ message: z.optional(z.string()) })),
    ),
    data: z.optional(data),
  })),
});
