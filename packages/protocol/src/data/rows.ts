import * as z from 'zod/mini';
import { isRecord, rule, type Schema } from '../codec/schema.js';
import { fieldOf } from '../codec/wire-object.js';

/** A time as ISO text, and the value of the period that starts then. */
export type UpsertRow = readonly [time: string, value: number | null];

/**
 * Checked in a plain loop, since a write can hold a million rows. Add no check to the codec itself:
 * zod would then encode the rows before it has checked them.
 */
export const upsertRows: Schema<readonly UpsertRow[]> = z.codec(
  z.unknown(),
  z.custom<readonly UpsertRow[]>(Array.isArray, 'Give a list of times and values.').check(
    rule((rows) => (rows.length > 0 ? undefined : 'Give at least one row.')),
    z.check(checkRows),
  ),
  {
    decode: (wire) => (Array.isArray(wire) ? wire.map(toRow) : wire) as UpsertRow[],
    encode: (rows) => rows.map((row) => ({ Key: row[0], Value: row[1] })),
  },
);

function toRow(item: unknown): unknown[] {
  return isRecord(item) ? [fieldOf(item, 'Key'), fieldOf(item, 'Value') ?? null] : [];
}

function checkRows({ value: rows, issues }: z.core.ParsePayload<readonly UpsertRow[]>): void {
  const index = rows.findIndex(
    (row) => typeof row?.[0] !== 'string' || !(row[1] === null || Number.isFinite(row[1])),
  );
  if (index < 0) return;
  const [time, value] = Array.isArray(rows[index]) ? rows[index] : [];
  issues.push(
    typeof time === 'string'
      ? {
          code: 'custom',
          path: [index, 'value'],
          input: value,
          message: `Give a finite number or null for ${time}.`,
        }
      : {
          code: 'custom',
          path: [index, 'time'],
          input: time,
          message: 'Give an ISO time such as 2024-01-31T06:00:00.',
        },
  );
}
