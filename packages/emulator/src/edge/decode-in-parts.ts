import { isRecord, ProtocolError, type Upsert } from '@wellhead/protocol';
import type { Upserts } from '@wellhead/protocol/internal';
import type { Pace } from '../engine/history/pace.js';

/** A few milliseconds of checking. */
const ROWS_PER_PART = 2048;
const PAYLOADS = ['rows', 'marketAssessment', 'bidAsk', 'auctionRows'] as const;

/**
 * Decodes an upsert with a long payload as several short ones, and joins their rows. Each row is
 * checked by itself, so the result is the same. The payload of `body` is emptied, to free its memory.
 */
export async function decodeUpsertInParts(
  body: unknown,
  decode: (body: unknown) => { readonly body: Upsert },
  pace: Pace,
): Promise<{ readonly body: Upsert }> {
  const fields = isRecord(body) ? body : {};
  const long = Object.entries(fields).find(isLongPayload);
  if (!long) return decode(body);
  const [field, wire] = long as [string, unknown[]];
  const name = payloadNamed(field) as (typeof PAYLOADS)[number];
  // If a field is given in two spellings, only one counts.
  if (Object.keys(fields).filter((key) => payloadNamed(key) === name).length > 1)
    return decode(body);

  const rows: unknown[] = [];
  for (let from = 0; ; from += ROWS_PER_PART) {
    const to = from + ROWS_PER_PART;
    let part: Upsert;
    try {
      part = decode({ ...fields, [field]: wire.slice(from, to) }).body;
    } catch (error) {
      throw error instanceof ProtocolError ? renumbered(error, name, from) : error;
    }
    rows.push(...(part[name] ?? []));
    wire.fill(undefined, from, to);
    if (to >= wire.length) return { body: { ...part, [name]: rows } };
    await pace();
  }
}

/** Decodes a list of upserts one by one, and each long one in parts. */
export async function decodeUpsertsInParts(
  body: unknown,
  decode: (body: unknown) => { readonly body: Upserts },
  pace: Pace,
): Promise<{ readonly body: Upserts }> {
  const fields = isRecord(body) ? body : {};
  const [field, ...otherSpellings] = Object.keys(fields).filter((key) => /^upserts$/i.test(key));
  if (!field || otherSpellings.length > 0 || !Array.isArray(fields[field])) return decode(body);

  const { curves } = decode({ ...fields, [field]: [] }).body;
  const decodeOne = (wire: unknown): { body: Upsert } => ({
    body: decode({ Curves: [], Upserts: [wire] }).body.upserts[0] as Upsert,
  });
  const upserts: Upsert[] = [];
  for (const [index, wire] of fields[field].entries()) {
    await pace();
    try {
      upserts.push((await decodeUpsertInParts(wire, decodeOne, pace)).body);
    } catch (error) {
      throw error instanceof ProtocolError ? renumbered(error, 'upserts', index) : error;
    }
  }
  return { body: { curves, upserts } };
}

function payloadNamed(field: string): string | undefined {
  return PAYLOADS.find((name) => name.toLowerCase() === field.toLowerCase());
}

function isLongPayload([field, value]: [string, unknown]): boolean {
  return Array.isArray(value) && value.length > ROWS_PER_PART && payloadNamed(field) !== undefined;
}

/** A fault in a later part is in one of its rows, since the other fields passed with the first part. */
function renumbered(error: ProtocolError, name: string, firstRow: number): ProtocolError {
  const row = new RegExp(`(?<=^(?:upserts\\[0\\]\\.)?${name}\\[)\\d+`);
  return new ProtocolError(error.message.replace(row, (index) => `${firstRow + Number(index)}`));
}
