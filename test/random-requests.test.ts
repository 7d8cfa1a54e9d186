import { join } from 'node:path';
import { expect, it } from 'vitest';
import { routingPath } from '../packages/emulator/src/edge/request-path.js';
import { ROUTES } from '../packages/protocol/src/route-table.js';
import { CURVES, mutate, TEMPLATES } from './random-requests.test-support.js';
import { start } from './support/faulty-server.js';
import { scratchFolder } from './support/scratch.js';

const ROUNDS = Number(process.env.RANDOM_REQUEST_ROUNDS ?? 4);

/** The Park-Miller generator. */
function seeded(seed) {
  let state = seed;
  return (count) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % count;
  };
}

it('has a request for every route', () => {
  const isAsked = ({ method, path }) => {
    const shape = path.replace(/:\w+/g, '[^/]+').replace(/\*\w+/, '.*');
    const pattern = new RegExp(`^/${shape}$`, 'i');
    return TEMPLATES.some(
      (request) =>
        request.method === method && pattern.test(routingPath(`http://localhost/${request.path}`)),
    );
  };
  const missed = Object.values(ROUTES).filter(
    (route) => !route.definition.isControl && !isAsked(route),
  );
  expect(missed.map(({ method, path }) => `${method} ${path}`)).toEqual([]);
});

it.each([
  ['memory', 20_240_101, () => ':memory:'],
  ['SQLite', 20_241_027, () => join(scratchFolder(), 'data.db')],
])('never fails on random requests to %s', { timeout: ROUNDS * 20_000 }, async (_, seed, db) => {
  const { url, emulator } = await start({ db: db(), maxRows: 5000 });
  const below = seeded(seed);
  const failures = [];
  let accepted = 0;
  for (let round = 0; round < ROUNDS; round++) {
    await emulator.reset();
    emulator.clock.set('2024-01-05T10:00:00Z');
    await emulator.seed(CURVES);
    // In a new order each round, so that reads meet what odd writes have left.
    const waiting = [...TEMPLATES];
    while (waiting.length > 0) {
      let [request] = waiting.splice(below(waiting.length), 1);
      for (let left = [0, 1, 1, 1, 2][below(5)]; left > 0; left--) request = mutate(request, below);
      const { method, path, headers, body } = request;
      const init = { method, headers, body: JSON.stringify(body) };
      const response = await emulator.fetch(`${url}/${path}`, init);
      // A failure after the first row shows as a body that breaks off.
      const status = await response.text().then(() => response.status, String);
      if (response.ok) accepted += 1;
      if (!(status < 500 || status === 501)) failures.push([status, method, path, init.body]);
    }
  }
  expect(failures).toEqual([]);
  // Requests that were all turned away at the door would show nothing.
  expect(accepted).toBeGreaterThan((ROUNDS * TEMPLATES.length) / 6);
});
