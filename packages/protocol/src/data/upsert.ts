import * as z from 'zod/mini';
import { time, timeZone } from '../codec/values.js';
import { wireObject } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { UpsertMode } from '../enums.js';
import { identifier, type MarketDataIdentifier } from '../registry/names.js';
import { type UpsertRow, upsertRows } from './rows.js';

/** Values to write to a curve. */
export interface Upsert {
  readonly id: MarketDataIdentifier;
  /** The zone of the times: `UTC` for a sub-daily curve, and the curve's own zone otherwise. */
  readonly timezone: string;
  /** When the values were obtained, as ISO text. */
  readonly downloadedAt?: string;
  readonly rows: readonly UpsertRow[];
  /** Whether a null overwrites a stored value. By default it is ignored. */
  readonly keepNulls?: boolean;
  readonly upsertMode?: UpsertMode;
  /** Lets the service answer before it has written. The emulator always writes first. */
  readonly deferCommandExecution?: boolean;
  /** Lets the service work out other granularities later. */
  readonly deferDataGeneration?: boolean;
}

const flag = z.optional(z.boolean());

export const upsertData: Endpoint<{ body: Upsert }, void> = endpoint({
  method: 'POST',
  path: 'v2.1/marketdata/upsertdata',
  safeToRepeat: true,
  body: wireObject<Upsert>(
    {
      id: identifier,
      timezone: timeZone,
      downloadedAt: z.optional(time),
      deferCommandExecution: flag,
      deferDataGeneration: flag,
      keepNulls: flag,
      upsertMode: z.optional(z.enum(UpsertMode)),
      rows: upsertRows,
    },
    { id: 'ID' },
  ),
});
