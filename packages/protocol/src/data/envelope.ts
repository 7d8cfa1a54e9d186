import * as z from 'zod/mini';
import { crossChecked, type Schema } from '../codec/schema.js';
import { versionTime } from '../codec/values.js';
import { type Fields, wireObject } from '../codec/wire-object.js';
import { identifier, type MarketDataIdentifier } from '../registry/names.js';

/** What an upsert and a delete have in common. */
export interface WriteEnvelope {
  readonly id: MarketDataIdentifier;
  /**
   * For a versioned series only: a local time that names the version. It has no zone. It is exact
   * to the millisecond, and such a series needs it.
   */
  readonly version?: string;
  /**
   * Lets the service answer before it has written. The emulator always writes first. Default:
   * false.
   */
  readonly deferCommandExecution?: boolean;
  /** Lets the service work out other granularities later. Default: true. */
  readonly deferDataGeneration?: boolean;
}

export const flag: Schema<boolean | undefined> = z.optional(z.boolean());

/** A write's body. When encoding, `findFault` sees the fields before their own checks have run. */
export function writeBody<Body extends WriteEnvelope>(
  fields: () => Fields<Omit<Body, keyof WriteEnvelope>>,
  findFault: (body: Body) => string | undefined,
): Schema<Body> {
  const object = wireObject<WriteEnvelope>(
    () => ({
      id: identifier,
      version: z.optional(versionTime),
      deferCommandExecution: flag,
      deferDataGeneration: flag,
      ...fields(),
    }),
    { id: 'ID' },
  );
  return crossChecked(object as Schema<Body>, findFault);
}
