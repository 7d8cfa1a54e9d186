import * as z from 'zod/mini';
import { exactObject } from '../codec/exact-object.js';
import type { Schema } from '../codec/schema.js';
import { positiveInteger } from '../codec/values.js';
import { curveName, type MarketDataIdentifier, providerName } from '../registry/names.js';

/** A curve, by its id or by its provider and name. */
export type CurveKey = number | MarketDataIdentifier;

export const curveKey: Schema<CurveKey> = z.union(
  [positiveInteger, exactObject<MarketDataIdentifier>({ provider: providerName, name: curveName })],
  "Give a curve's id, or { provider, name }.",
);
