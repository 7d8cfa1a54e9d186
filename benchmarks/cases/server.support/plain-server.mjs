import { once } from 'node:events';
import { createServer } from 'node:http';
import { serveParent } from './child.mjs';
import { START, STEP_MS, valuesOf } from './values.mjs';

const [count, length] = process.argv.slice(2).map(Number);
const curves = Array.from({ length: count }, (_, curve) => valuesOf(curve, length));
const timeAt = (index) => new Date(START + index * STEP_MS).toISOString();

// It has its data in memory and knows no zones. Each time is written once for each series.
const server = createServer((_, response) => {
  const rows = [];
  curves.forEach((values, curve) => {
    const [C, ID] = [`load-${curve}`, 100_000_001 + curve];
    let T = timeAt(0);
    values.forEach((D, index) => {
      const E = timeAt(index + 1);
      rows.push({ P: 'Bench', C, ID, T, D, S: T, E });
      T = E;
    });
  });
  response.setHeader('Content-Type', 'application/json').end(JSON.stringify(rows));
});
await once(server.listen(0, '127.0.0.1'), 'listening');
serveParent(`http://127.0.0.1:${server.address().port}`);
