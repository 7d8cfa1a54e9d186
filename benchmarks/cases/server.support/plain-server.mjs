import { once } from 'node:events';
import { createServer } from 'node:http';
import { serveParent } from './child.mjs';
import { START, STEP_MS, valuesOf } from './values.mjs';

const [count, length] = process.argv.slice(2).map(Number);
const curves = Array.from({ length: count }, (_, curve) => valuesOf(curve, length));
const times = Array.from({ length: length + 1 }, (_, index) =>
  new Date(START + index * STEP_MS).toISOString(),
);

// It has its values, and the text of its times, in memory.
const server = createServer((_, response) => {
  const rows = [];
  curves.forEach((values, curve) => {
    const [C, ID] = [`load-${curve}`, 100_000_001 + curve];
    values.forEach((D, index) => {
      rows.push({ P: 'Bench', C, ID, T: times[index], D, S: times[index], E: times[index + 1] });
    });
  });
  response.setHeader('Content-Type', 'application/json').end(JSON.stringify(rows));
});
await once(server.listen(0, '127.0.0.1'), 'listening');
serveParent(`http://127.0.0.1:${server.address().port}`);
