import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { serve, wellhead } from './support/command.js';
import { failureOf, start } from './support/faulty-server.js';
import { scratchFolder } from './support/scratch.js';

it.each(['SIGINT', 'SIGTERM'])('stops cleanly on %s with a delay pending', async (signal) => {
  const { url, stop } = await serve(scratchFolder());
  const faults = `${url}/wellhead/v1/faults`;
  const added = await fetch(faults, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ delayMs: 600_000, times: 1 }),
  });
  expect(added.ok).toBe(true);

  // Once one of the two is answered, the other is the one being held.
  const requests = [1, 2].map((id) =>
    fetch(`${url}/v2.1/marketdata/entity/${id}`).then(
      ({ status }) => status,
      () => 'dropped',
    ),
  );
  await Promise.race(requests);
  expect(await stop(signal)).toBe(0);
  expect((await Promise.all(requests)).sort()).toEqual([404, 'dropped']);
});

it('reports a busy port in one line, and leaves no database', async () => {
  const { port } = new URL((await start()).url);
  const folder = scratchFolder();
  expect(await failureOf(wellhead(folder, 'serve', '--demo', '--port', port))).toMatchObject({
    code: 1,
    stdout: '',
    stderr: `error: Port ${port} on 127.0.0.1 is in use. Choose another, or 0 for any free port.\n`,
  });
  expect(readdirSync(folder)).toEqual([]);
});
