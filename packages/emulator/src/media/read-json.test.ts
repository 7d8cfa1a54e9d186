import { afterEach, expect, it, vi } from 'vitest';
import { openService, refusal, UPSERT } from '../emulator.test-support.js';
import { JsonWeight } from './json-weight.js';

const HEAD = '"ID":{"Provider":"Acme","Name":"Load"},"Timezone":"UTC"';
const EMPTIES = `[${'{},'.repeat(4_000_000)}{}]`;

afterEach(() => void vi.restoreAllMocks());

async function refusalOf(body: string, status: number) {
  const parse = vi.spyOn(JSON, 'parse');
  const detail = await refusal(openService().send(UPSERT, { method: 'POST', body }), status);
  expect(Math.max(...parse.mock.calls.map(([text]) => text.length))).toBeLessThan(1_000_000);
  return detail;
}

it('names the first bad row of millions without parsing them all', async () => {
  expect(await refusalOf(`{"Rows":${EMPTIES},${HEAD}}`, 400)).toMatch(/^rows\[0\].time is missing/);
});

it.each([
  ['in a field that nothing reads', `{${HEAD},"Rows":[{"Key":"2024-01-01"}],"X":${EMPTIES}}`],
  ['nested in each other', '['.repeat(5_000_000)],
])('refuses millions of values %s', async (_, body) => {
  expect(await refusalOf(body, 413)).toContain('Send it in parts.');
});

it('weighs text the same wherever its blocks end, and ignores brackets in strings', () => {
  const text = String.raw`[{"a\"[{,":"\\"},[]]`;
  for (let end = 0; end <= text.length; end++) {
    const weight = new JsonWeight();
    for (const block of [text.slice(0, end), '', text.slice(end)]) weight.add(block);
    // Three containers, two strings and one comma.
    expect(weight.bytes).toBe(3 * 56 + 2 * 16 + 8);
  }
});

it('finds a bad row in a sample, also if the whole body would fit in memory', async () => {
  const body = `{${HEAD},"Rows":[${'{},'.repeat(1_000_000)}{}]}`;
  expect(await refusalOf(body, 400)).toMatch(/^rows\[0\].time is missing/);
});

it('takes a large body of tiny values that is valid', async () => {
  const { register, send, values } = openService();
  await register();
  const rows = '"Rows":[{"Key":"2024-01-01T00:00:00","Value":7}]';
  const body = `{"X":[${'{},'.repeat(400_000)}{}],${HEAD},${rows}}`;
  expect((await send(UPSERT, { method: 'POST', body })).status).toBe(204);
  expect(await values('Day/2024-01-01/2024-01-02?id=100000001')).toEqual([7]);
});
