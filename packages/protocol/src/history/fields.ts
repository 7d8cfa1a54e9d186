import * as z from 'zod/mini';
import { rule, type Schema } from '../codec/schema.js';
import { positiveInteger } from '../codec/values.js';
import type { Fields } from '../codec/wire-object.js';
import { findFieldsFault } from '../known-fields.js';
import { curveName, type MarketDataIdentifier, providerName } from '../registry/names.js';

/** An object whose stray fields are refused by the sender too: a misspelt `asOf` would read the present. */
export function exactObject<Value>(fields: Fields<Value>): Schema<Value> {
  const known = Object.keys(fields);
  return z
    .looseObject(fields as Record<string, Schema<unknown>>)
    .check(
      rule((value) => findFieldsFault(value, 'The request', known)),
    ) as Schema<unknown> as Schema<Value>;
}

/** A curve, by its id or by its names. */
export type CurveKey = number | MarketDataIdentifier;

export const curveKey: Schema<CurveKey> = z.union(
  [positiveInteger, exactObject<MarketDataIdentifier>({ provider: providerName, name: curveName })],
  "Give a curve's id, or { provider, name }.",
);
