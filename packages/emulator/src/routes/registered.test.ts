import { expect, it } from 'vitest';
import { createEmulator } from '../index.js';

const OURS = 'application/vnd.wellhead+json';

/** Two curves by the minute, so that each has more rows than one piece of the answer holds. */
async function describedRows(accept, strict = false) {
  const emulator = createEmulator({ strict });
  const series = {
    start: '2025-01-09',
    granularity: 'Hour',
    timeZone: 'CET',
    unit: 'MW',
    values: [1],
  };
  await emulator.seed([1, 2].map((id) => ({ id, provider: 'Acme', name: `"load" ${id}`, series })));
  const url = 'http://localhost/query/v1.0/ts/Minute/2025-01-01/2025-01-10?id=1&id=2';
  const response = await emulator.fetch(new Request(url, { headers: { accept } }));
  return (await response.json()).filter((row) => 'Registered' in row);
}

it('describes each curve in its first row, for a client that asks', async () => {
  const Registered = {
    Granularity: 'Hour',
    Timezone: 'CET',
    Rule: 'AverageAndReplicate',
    Unit: 'MW',
  };
  expect(await describedRows(`${OURS};registered=1, application/json;q=0.9`)).toMatchObject(
    [1, 2].map((ID) => ({ ID, T: '2025-01-01T00:00:00+00:00', Registered })),
  );
});

it.each([
  ['application/json', false],
  [OURS, false],
  [`${OURS};registered=1`, true],
])('describes none for %s with strict %s', async (accept, strict) => {
  expect(await describedRows(accept, strict)).toEqual([]);
});
