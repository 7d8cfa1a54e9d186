import { upsertTogether } from '@wellhead/protocol/internal';
import { describe, expect, it } from 'vitest';
import { decodeUpsertsInParts } from './decode-in-parts.js';

const row = (day, Value: unknown = day) => ({
  Key: new Date(Date.UTC(2000, 0, 1 + day)).toISOString().slice(0, 19),
  Value,
});
const write = (length) => ({
  ID: { Provider: 'Acme', Name: `${length}` },
  Timezone: 'CET',
  Rows: Array.from({ length }, (_, day) => row(day)),
});
const bodyOf = () => ({ Curves: [], Upserts: [write(3), write(5000), write(1)] });
const decode = (body) => upsertTogether.decodeRequest({ params: {}, body });

describe('decoding a list of upserts in parts', () => {
  it('gives what decoding it whole gives, with a pause after at most 2048 rows', async () => {
    const steps = [0];
    const counting = (part) => {
      steps.push(part.Upserts.reduce((rows, { Rows }) => rows + Rows.length, steps.pop()));
      return decode(part);
    };
    const found = await decodeUpsertsInParts(bodyOf(), counting, async () => void steps.push(0));
    expect(found).toEqual(decode(bodyOf()));
    expect(Math.max(...steps)).toBe(2048);
  });

  it.each([
    [1, 4500],
    [1, 7],
    [2, 0],
  ])('names the write %i and its row %i in a fault', async (index, at) => {
    const body = bodyOf();
    body.Upserts[index].Rows[at] = row(at, 'x');
    await expect(decodeUpsertsInParts(body, decode, async () => undefined)).rejects.toThrow(
      `upserts[${index}].rows[${at}]`,
    );
  });
});
